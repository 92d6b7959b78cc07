// Keeps storage in step with one form's ledger. Each batch of edits is one stored draft.
import { same } from "@/lib/fields";
import { filesOf } from "./attachments";
import type { Keeper } from "./keeper";
import { batchesOf, type Edit, liveBatch } from "./ledger";
import { pack } from "./pack";
import {
  batchOf,
  clearings,
  isFromThisTab,
  newBatch,
  onDraftChange,
  readDraft,
  removeDraft,
  type StoredDraft,
  scopeOf,
  scopesOf,
  writeDraft,
} from "./storage";
import { openDrafts } from "./tidy";
import type { DraftProblem } from "./types";
import { unpack } from "./unpack";

const day = 24 * 60 * 60 * 1000;
/** A database that never answers must not keep the text from being restored. */
const longestRead = 5000;

export interface Entry {
  /** The edits that `draft` was made of. */
  edits: readonly Edit[];
  /** What storage should have. With no `storageKey`, it is only for the offer. */
  draft: StoredDraft;
  /** What storage has. */
  stored: StoredDraft | undefined;
}

export class Shelf {
  entries = new Map<string, Entry>();
  /** By batch, while its files are being read. */
  readonly reading = new Map<string, Promise<void>>();
  problem?: DraftProblem;
  /** What the next write removes has been restored or saved, so its own tab need not write it again. */
  isTaken = false;
  /** Each form stores its live edits under a key of its own, so tabs cannot collide. */
  private ownBatch?: string;
  private clearings?: number;

  constructor(private readonly keeper: Keeper) {}

  /** Reads the record's drafts, and follows them until the result is called. */
  watch(): () => void {
    this.keeper.options().files?.start();
    this.open();
    // A quick first test, as every form on the page hears of every write.
    const record = JSON.stringify(this.keeper.key);
    return onDraftChange(({ storageKey, isGone, by }) => {
      if (by === this || !record || storageKey?.includes(record) === false) return;
      const isOfRecord = this.scopes().some((scope) => storageKey?.startsWith(scope) ?? true);
      if (!isOfRecord) return;
      // The text here is still unsaved, whoever has discarded a copy of it.
      if (isGone) this.doubtLive();
      if (storageKey) this.refresh(storageKey);
      this.keeper.observe();
      this.keeper.flush();
    });
  }

  /** Reads the drafts of the form's user. Its own edits become that user's at the next write. */
  open(): void {
    const { keeper } = this;
    this.noteClearings();
    if (keeper.key === undefined) return;
    const { drafts, isDamaged, isBlocked } = openDrafts(this.scopes());
    if (isBlocked || isDamaged) this.problem = isBlocked ? "blocked" : "damaged";
    for (const [batch, { stored, edits }] of this.entries) {
      const isAnothers =
        stored &&
        !edits[0]?.isOwn &&
        !this.scopes().some((scope) => stored.storageKey.startsWith(scope));
      if (isAnothers) this.take(batch, undefined);
      else if (stored) this.refresh(stored.storageKey);
    }
    this.doubtLive();
    // The last is offered first: this tab's, and then the newest.
    drafts.sort(
      (a, b) =>
        Number(isFromThisTab(a.storageKey)) - Number(isFromThisTab(b.storageKey)) ||
        a.savedAt - b.savedAt,
    );
    for (const draft of drafts) {
      const batch = batchOf(draft.storageKey);
      if (!this.entries.has(batch) && batch !== this.ownBatch) this.take(batch, draft);
    }
    keeper.owner.onChange();
  }

  /** Leaves what is stored as it is, and forgets it. */
  close(): void {
    this.entries.clear();
    this.ownBatch = undefined;
  }

  /** The edits that this form has made, by the batch that they are stored as. */
  ownBatches(): Map<string, Edit[]> {
    const own = this.batches().filter(([edit]) => edit?.isOwn && edit.state !== "waiting");
    return new Map(own.map((edits) => [this.storedAs((edits[0] as Edit).batch), edits]));
  }

  save(): void {
    this.noteClearings();
    const before = [...this.entries.values()].flatMap(({ stored }) => stored ?? []);
    const entries = this.batches().map(
      (edits) => [(edits[0] as Edit).batch, this.entryOf(edits)] as const,
    );
    this.entries = new Map(entries);
    const wanted = [...this.entries.values()].filter(({ draft }) => draft.storageKey);
    const stale = before.filter(
      (old) => !wanted.some(({ draft }) => draft.storageKey === old.storageKey),
    );

    // Removals come after the writes, so that text which moves is never nowhere. They may make room.
    const failed = wanted.filter((entry) => this.write(entry, entry.draft));
    for (const { storageKey } of stale) removeDraft(storageKey, this, this.isTaken);
    this.isTaken = false;
    const problems = failed.map((entry) => this.writeOrKeepLast(entry, stale));
    // A damaged draft stays news until storage itself fails.
    const problem = problems.find(Boolean);
    if (problem || (wanted.length > 0 && this.problem !== "damaged")) this.problem = problem;
  }

  private batches(): Edit[][] {
    const states = ["live", "waiting", "quiet"] as const;
    return states.flatMap((state) => batchesOf(this.keeper.ledger, state));
  }

  private scopes(): string[] {
    return scopesOf(this.keeper.key ?? "", this.keeper.user);
  }

  private storedAs(batch: string): string {
    if (batch !== liveBatch) return batch;
    this.ownBatch ??= newBatch();
    return this.ownBatch;
  }

  /** `clearDrafts()` reaches a form that has gone too, whose save may end much later. */
  private noteClearings(): void {
    const { keeper } = this;
    const count = clearings(keeper.key, keeper.user);
    const isCleared = count > (this.clearings ?? count);
    this.clearings = count;
    if (!isCleared) return;
    keeper.reader.look();
    keeper.writer.stop();
    keeper.dispatch({ type: "cleared" });
  }

  private doubtLive(): void {
    const live = this.entries.get(liveBatch);
    if (live?.stored && !readDraft(live.stored.storageKey)) live.stored = undefined;
  }

  /** Follows another form's change to a draft. One that is new is of interest only from this tab. */
  private refresh(storageKey: string): void {
    const batch = batchOf(storageKey);
    if (batch === this.ownBatch) return;
    const [entry, draft] = [this.entries.get(batch), readDraft(storageKey)];
    if (
      entry
        ? entry.stored && !same({ ...entry.stored, savedAt: 0 }, { ...draft, savedAt: 0 })
        : draft && isFromThisTab(storageKey)
    )
      this.take(batch, draft);
  }

  private take(batch: string, draft: StoredDraft | undefined, hasRead = false): void {
    const edits = draft ? unpack(draft, batch, this.keeper) : [];
    if (draft && edits.length > 0) this.entries.set(batch, { edits, draft, stored: draft });
    else this.entries.delete(batch);
    if (draft?.attached && !hasRead) this.takeFiles(batch, draft);
    this.keeper.dispatch({ type: "found", edits, batch });
  }

  /** The text is on offer meanwhile. Only Restore and Discard wait for the database. */
  private takeFiles(batch: string, draft: StoredDraft): void {
    const { keeper, reading } = this;
    const ids = Object.values(draft.attached ?? {}).map(([id]) => id);
    const taken = filesOf(keeper)
      ?.load(ids)
      .then((loaded) => {
        const isCurrent = this.entries.get(batch)?.draft === draft || draft.before;
        if (loaded.length > 0 && isCurrent && readDraft(draft.storageKey))
          this.take(batch, draft, true);
      });
    if (!taken) return;
    const givenUp = new Promise((resolve) => setTimeout(resolve, longestRead));
    const read: Promise<void> = Promise.race([taken, givenUp]).then(() => {
      if (reading.get(batch) === read) reading.delete(batch);
      keeper.owner.onChange();
    });
    reading.set(batch, read);
  }

  private entryOf(edits: Edit[]): Entry {
    const { keeper, entries } = this;
    const { batch, state, isOwn, name, value } = edits[0] as Edit;
    const old = entries.get(batch);
    if (old && !isOwn) return old;
    const { version, data, maxAge = 30 * day, recover, storage } = keeper.options();
    const isWanted = keeper.key !== undefined && (state !== "quiet" || recover !== false);
    const key = scopeOf(keeper.key ?? "", keeper.user, storage) + this.storedAs(batch);
    const isSame =
      edits.length === old?.edits.length && edits.every((edit, at) => edit === old.edits[at]);
    if (isSame && state !== "live" && [key, ""].includes(old.draft.storageKey)) return old;

    const packed = pack(
      edits.filter(({ isCleared }) => !isCleared),
      keeper,
    );
    // Text that leaves the form is still based on what it was based on.
    const holdsIt = (entry: Entry) =>
      entry.edits.some((edit) => edit.name === name && edit.value === value);
    const origin =
      state === "live" ? undefined : (old ?? [...entries.values()].find(holdsIt))?.draft;
    const content = {
      storageKey: packed && isWanted ? key : "",
      version: origin ? origin.version : version,
      ...(packed ?? { values: {} }),
      data: origin
        ? origin.data
        : data instanceof Function
          ? data(edits.map((edit) => edit.name))
          : data,
      incomplete: 0,
    } as const;
    const withoutTimes = { ...old?.draft, savedAt: undefined, expiresAt: undefined };
    if (old && same(content, withoutTimes)) return { ...old, edits };
    const savedAt = Date.now();
    const expiresAt = Math.min(
      savedAt + Math.min(maxAge, state === "quiet" ? day : maxAge),
      8.64e15,
    );
    const stored = old?.stored?.storageKey === content.storageKey ? old.stored : undefined;
    return { edits, stored, draft: { savedAt, expiresAt, ...content } };
  }

  private write(entry: Entry, draft: StoredDraft): DraftProblem | undefined {
    const problem = entry.stored === draft ? undefined : writeDraft(draft, this);
    if (!problem) entry.stored = draft;
    return problem;
  }

  /** With no room, the last version that fitted stays, marked as incomplete. */
  private writeOrKeepLast(entry: Entry, removed: StoredDraft[]): DraftProblem | undefined {
    const { draft, stored } = entry;
    const problem = this.write(entry, draft);
    const last =
      stored ??
      removed.find(({ values }) => Object.keys(values).some((key) => key in draft.values));
    if (problem && last && !stored?.incomplete) {
      const incomplete = same(last.values, draft.values) ? last.incomplete : 1;
      this.write(entry, { ...last, storageKey: draft.storageKey, incomplete });
    }
    return problem;
  }
}
