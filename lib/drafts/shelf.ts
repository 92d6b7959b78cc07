// Keeps storage in step with one form's ledger. Each batch of edits is one stored draft.
import { same } from "@/lib/fields";
import type { Keeper } from "./keeper";
import { type Batch, batchesOf, type Edit, type Edits } from "./ledger";
import { pack } from "./pack";
import {
  clearings,
  idOf,
  isFromThisTab,
  lastTime,
  newId,
  onDraftChange,
  removeDraft,
  type StoredDraft,
  scopeOf,
  scopesOf,
  writeDraft,
} from "./storage";
import { openDrafts } from "./tidy";
import type { DraftProblem, FileKeeper } from "./types";
import { unpack } from "./unpack";

const day = 24 * 60 * 60 * 1000;

interface Entry {
  edits: readonly Edit[];
  /** What storage should have of them, and what it has. */
  draft: StoredDraft;
  stored?: StoredDraft;
}

export class Shelf {
  problem?: DraftProblem;
  /** What the live edits were based on at the last write, and the files that it could not keep. */
  about: Batch["about"];
  unkept?: string[];
  /** What the next write removes has been restored or saved, so its own tab need not write it again. */
  isTaken = false;
  /** Each form stores its live edits under a key of its own, so tabs cannot collide. */
  ownId = "";
  /** By storage key, what this form has read or written. It removes no other. */
  #entries = new Map<string, Entry>();
  #clearings?: number;

  constructor(private readonly keeper: Keeper) {}

  /** What is the tab's alone keeps no file, as the database outlives the tab. */
  get files(): FileKeeper | undefined {
    const { options, user } = this.keeper;
    return options.storage === "session" || user === undefined ? undefined : options.files;
  }

  /** Reads the record's drafts, and follows them until the signal is aborted. */
  watch(signal: AbortSignal): void {
    const { key, options } = this.keeper;
    options.files?.start();
    this.open();
    if (key === undefined) return;
    // Every form on the page hears of every write.
    const record = JSON.stringify(key);
    const stop = onDraftChange(({ storageKey = record, isGone, by }) => {
      if (by !== this && storageKey.includes(record)) this.#follow(false, isGone);
    });
    signal.addEventListener("abort", stop);
  }

  /** Reads the drafts of the form's user. Its own edits become that user's. */
  open(): void {
    this.ownId ||= newId();
    this.save();
    if (this.keeper.key !== undefined) this.#follow(true, true);
  }

  /** Leaves all that is stored as it is, and forgets it. */
  close(): void {
    this.save();
    this.#entries.clear();
    this.ownId = "";
  }

  save(): void {
    this.#noteClearings();
    const before = [...this.#entries.values()];
    this.about = this.unkept = undefined;
    const entries = batchesOf(this.keeper.ledger).flatMap((edits) => this.#entryOf(edits) ?? []);
    this.#entries = new Map(entries.map((entry) => [entry.draft.storageKey, entry]));
    const stale = before.flatMap(({ stored }) =>
      stored && !this.#entries.has(stored.storageKey) ? stored : [],
    );

    // Removals come after the writes, so that text which moves is never nowhere. They may make room.
    const failed = entries.filter((entry) => this.#write(entry, entry.draft));
    for (const { storageKey } of stale) removeDraft(storageKey, this, this.isTaken);
    this.isTaken = false;
    const problem = failed.map((entry) => this.#writeOrKeepLast(entry, stale)).find(Boolean);
    // A damaged draft stays news until storage itself fails.
    if (problem || (entries.length > 0 && this.problem !== "damaged")) this.problem = problem;
  }

  /** `clearDrafts()` reaches a form that has gone too, whose save may end much later. */
  #noteClearings(): void {
    const { keeper } = this;
    const before = this.#clearings;
    const count = clearings(keeper.key, keeper.user);
    this.#clearings = count;
    if (count <= (before ?? count)) return;
    keeper.reader.look();
    keeper.writer.stop();
    keeper.dispatch({ type: "cleared" });
  }

  /**
   * Takes what others have made of the record's drafts. A new one is of interest as the form opens,
   * and afterwards only from this tab. `isGone`: one has been discarded, and not restored or saved.
   */
  #follow(isOpening: boolean, isGone = false, hasFiles = false): void {
    const { keeper } = this;
    const { drafts, problem } = openDrafts(scopesOf(keeper.key as string, keeper.user));
    this.problem = problem ?? this.problem;
    if (problem === "blocked") return;
    const isNews = (draft: StoredDraft): boolean => {
      const { storageKey, values, before } = draft;
      const entry = this.#entries.get(storageKey);
      if (idOf(storageKey) === this.ownId) return false;
      if (!entry) return isOpening || isFromThisTab(storageKey);
      return !same([values, before], [entry.stored?.values, entry.stored?.before]);
    };
    const news = drafts.filter(isNews);
    const loading = !hasFiles && this.files?.load(news);
    if (loading) return void loading.then(() => this.#follow(isOpening, isGone, true));

    for (const [storageKey, { stored }] of this.#entries) {
      const id = idOf(storageKey);
      if (!stored || drafts.some((draft) => draft.storageKey === storageKey)) continue;
      // The text in the form is still unsaved, whoever has discarded a copy of it.
      if (id !== this.ownId || isGone) this.#entries.delete(storageKey);
      keeper.dispatch({ type: "found", id, edits: [] });
    }
    // The last is offered first: this tab's, and then the newest.
    const isMine = ({ storageKey }: StoredDraft) => Number(isFromThisTab(storageKey));
    for (const draft of news.reverse().sort((a, b) => isMine(a) - isMine(b))) {
      const edits = unpack(draft, keeper);
      if (edits.length > 0) this.#entries.set(draft.storageKey, { edits, draft, stored: draft });
      else this.#entries.delete(draft.storageKey);
      keeper.dispatch({ type: "found", id: idOf(draft.storageKey), edits });
    }
    // A form that opens has yet to see what it has left behind.
    if (isOpening && !hasFiles) return;
    keeper.observe();
    keeper.flush();
  }

  #entryOf(edits: Edits): Entry | undefined {
    const { keeper } = this;
    const [{ batch, state }] = edits;
    const { data, maxAge = 30 * day, storage } = keeper.options;
    const id = state === "live" ? this.ownId : batch.id;
    const storageKey =
      batch.stored?.storageKey ?? scopeOf(keeper.key ?? "", keeper.user, storage) + id;
    const old = this.#entries.get(storageKey);
    if (batch.stored) return old ?? { edits, draft: batch.stored };
    const isSame =
      edits.length === old?.edits.length && edits.every((edit, at) => edit === old.edits[at]);
    if (isSame && state !== "live") return old;

    // Text that leaves the form is still based on what it was based on.
    const names = edits.map(({ name }) => name);
    const about = batch.about ?? {
      version: keeper.version,
      data: data instanceof Function ? data(names) : data,
    };
    if (state === "live") this.about = about;
    else batch.about = about;
    const isWanted = keeper.key !== undefined && (state !== "quiet" || batch.recovers);
    const storable = edits.filter(({ isCleared }) => !isCleared);
    const packed = isWanted && pack(storable, keeper);
    if (!packed) return undefined;
    if (state === "live" && this.files) this.unkept = packed.files;

    const content = {
      storageKey,
      version: about.version,
      ...packed,
      data: about.data,
      incomplete: 0,
    } as const;
    if (old && same(content, { ...old.draft, savedAt: null, expiresAt: null }))
      return { ...old, edits };
    const savedAt = Date.now();
    const life = state === "quiet" ? Math.min(maxAge, day) : maxAge;
    const expiresAt = Math.min(savedAt + life, lastTime);
    return { edits, stored: old?.stored, draft: { savedAt, expiresAt, ...content } };
  }

  #write(entry: Entry, draft: StoredDraft): DraftProblem | undefined {
    const problem = entry.stored === draft ? undefined : writeDraft(draft, this);
    if (!problem) entry.stored = draft;
    return problem;
  }

  /** With no room, the last version that fitted stays, marked as incomplete. */
  #writeOrKeepLast(entry: Entry, removed: StoredDraft[]): DraftProblem | undefined {
    const { draft, stored } = entry;
    const problem = this.#write(entry, draft);
    const last =
      stored ??
      removed.find(({ values }) => Object.keys(values).some((key) => key in draft.values));
    if (problem && last && !stored?.incomplete) {
      const incomplete = same(last.values, draft.values) ? last.incomplete : 1;
      this.#write(entry, { ...last, storageKey: draft.storageKey, incomplete });
    }
    return problem;
  }
}
