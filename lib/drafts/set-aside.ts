// Text whose save has probably worked. A copy stays in the tab for an hour, in case it has not.
import { changedNames, type Fields, isBlank } from "@/lib/fields";
import { tryWrite } from "./own-draft";
import { contentOf, type DraftOwner, shows } from "./owner";
import {
  newStorageKey,
  readDrafts,
  removeDraft,
  removeDrafts,
  type StoredDraft,
  signOutKey,
} from "./storage";

const area = "sessionStorage";
const oneHour = 60 * 60 * 1000;

/** Tells one stored value from another, with no second copy of a long text. */
function fingerprint(json: unknown): number {
  const text = isBlank(json) ? "" : JSON.stringify(json);
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return hash;
}

/** Another tab cannot reach this one's copies, and by then their form may be gone. */
function clearAtSignOut({ key }: StorageEvent): void {
  if (key === signOutKey) removeDrafts(area);
}

export class SetAside<Values> {
  /** The copy of text that is still in the form. A later save of that form replaces it. */
  private current?: StoredDraft;
  /** The copies that the form has started again without, newest first. */
  private earlier: StoredDraft[] = [];
  /** Those that were there when the form started, which is when it learns what the record has. */
  private loaded = new Set<StoredDraft>();

  constructor(
    private readonly scope: string,
    private readonly owner: DraftOwner<Values>,
  ) {}

  /** Stores `text`, which was sent in the place of `saved`. Says whether it fitted. */
  keep(text: Fields, saved: Fields): boolean {
    const content = contentOf(this.owner, text, saved);
    const edited = [...new Set([...(this.current?.edited ?? []), ...(content.edited ?? [])])];
    // Any save since the form started may be the last that took.
    const before = new Map(Object.entries(this.current?.before ?? {}));
    const old = this.owner.source.pack(saved, saved).values;
    for (const name of changedNames(saved, text)) {
      before.set(name, [...(before.get(name) ?? []), fingerprint(old[name])]);
    }

    const savedAt = Date.now();
    const storageKey = this.current?.storageKey ?? newStorageKey(this.scope);
    const times = { savedAt, expiresAt: savedAt + oneHour };
    this.current = { storageKey, ...times, ...content, edited, before: Object.fromEntries(before) };
    addEventListener("storage", clearAtSignOut);
    return tryWrite(this.current, area) === undefined;
  }

  /** The form has started again without the text, so its copy may now be offered. */
  release(): void {
    if (this.current) this.earlier.unshift(this.current);
    this.current = undefined;
  }

  /** A save has been confirmed. */
  drop(): void {
    if (this.current) removeDraft(this.current.storageKey, area);
    this.current = undefined;
  }

  /** The form starts. If it shows a copy's text, that save took. */
  load(): void {
    try {
      const { drafts } = readDrafts(this.scope, area);
      this.earlier = drafts.filter(({ storageKey }) => storageKey !== this.current?.storageKey);
      if (this.earlier.length > 0) addEventListener("storage", clearAtSignOut);
    } catch {
      // Blocked storage has only what this form has kept.
    }
    if (!this.owner.isDirty()) this.remove((copy) => shows(this.owner, copy));
    this.loaded = new Set(this.earlier);
  }

  /** By the user's first touch the record has loaded. If it has other values, the save took. */
  dropOvertaken(): void {
    this.remove((copy) => this.loaded.has(copy) && !this.isStillNeeded(copy));
  }

  /** The newest copy whose save seems not to have taken. */
  toOffer(): StoredDraft | undefined {
    return this.earlier.find((copy) => this.isStillNeeded(copy) && !shows(this.owner, copy));
  }

  remove(isUnwanted: (copy: StoredDraft) => boolean): void {
    const unwanted = this.earlier.filter(isUnwanted);
    for (const { storageKey } of unwanted) removeDraft(storageKey, area);
    this.earlier = this.earlier.filter((copy) => !unwanted.includes(copy));
  }

  /** Whether each edited field starts as it did before a save, or as the copy has it. */
  private isStillNeeded({ before = {}, values }: StoredDraft): boolean {
    const { source, saved } = this.owner;
    const start = saved() ?? source.read();
    const stored = source.pack(start, start).values;
    return Object.entries(before).every(([name, earlier]) =>
      [earlier, fingerprint(values[name])].flat().includes(fingerprint(stored[name])),
    );
  }
}
