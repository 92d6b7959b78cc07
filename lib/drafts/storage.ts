// The stored format is a promise to people who have drafts: see docs/drafts.md before changing it.
import { isRecord, type Packed } from "@/lib/fields";

const prefix = "guarded-draft:";
const format = 1;

/** Written and removed at sign-out, which reaches other tabs as a `storage` event. */
export const signOutKey = "guarded-drafts-cleared";

export type DraftVersion = string | number;

/** Drafts are in the first, and set-aside copies in the second. */
export type Area = "localStorage" | "sessionStorage";

export interface StoredDraft extends Packed {
  storageKey: string;
  savedAt: number;
  expiresAt: number;
  /** The version of the record that the text was based on. */
  version?: DraftVersion;
  /** 1 once later text could not be stored. A digit, so that setting it needs no more room. */
  incomplete?: 0 | 1;
  /** Whatever the app keeps with the text. */
  data?: unknown;
  /** For a set-aside copy: fingerprints of what each edited field held before it was sent. */
  before?: Record<string, number[]>;
}

/** What a draft says about the form, apart from its key and its times. */
export type DraftContent = Packed & Pick<StoredDraft, "version" | "data">;

/** What the storage keys of one user's drafts of one record begin with. */
export function scopeOf(key: string, user: string | undefined): string {
  return `${prefix}${JSON.stringify([user ?? null, key])}:`;
}

/** A key that no other form or tab writes to. All of a scope's keys have one length. */
export function newStorageKey(scope: string): string {
  const digits = (part: number): string => String(part).padStart(10, "0");
  return scope + Array.from(crypto.getRandomValues(new Uint32Array(2)), digits).join("-");
}

/** The browser tells other tabs of a write, and not the tab that made it. */
const listeners = new Set<() => void>();

/** Calls back when any tab has written or removed a draft, until the result is called. */
export function onDraftsChange(listener: () => void): () => void {
  listeners.add(listener);
  addEventListener("storage", listener);
  return () => {
    listeners.delete(listener);
    removeEventListener("storage", listener);
  };
}

function tellOfChange(): void {
  // Later, as a reading that removes an expired draft may be part of a render.
  for (const listener of listeners) queueMicrotask(listener);
}

export function writeDraft(
  { storageKey, ...draft }: StoredDraft,
  area: Area = "localStorage",
): void {
  globalThis[area].setItem(storageKey, JSON.stringify({ format, ...draft }));
  tellOfChange();
}

export function removeDraft(storageKey: string, area: Area = "localStorage"): void {
  try {
    globalThis[area].removeItem(storageKey);
    tellOfChange();
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

function namesIn(list: unknown): string[] | undefined {
  return Array.isArray(list) ? list.map(String) : undefined;
}

function tableIn<Item>(table: unknown): Record<string, Item> | undefined {
  return isRecord(table) ? (table as Record<string, Item>) : undefined;
}

function parse(storageKey: string, area: Area): StoredDraft | "newer" | "damaged" {
  try {
    const json = globalThis[area].getItem(storageKey) ?? "";
    // What it should be, and is checked for below.
    const stored = JSON.parse(json) as StoredDraft & { format: number };
    if (stored.format > format) return "newer";
    const { savedAt, expiresAt, version, values } = stored;
    const valid =
      stored.format === format &&
      [savedAt, expiresAt].every((time) => Number.isFinite(time) && Math.abs(time) <= 8.64e15) &&
      ["undefined", "string", "number"].includes(typeof version) &&
      isRecord(values);
    if (!valid) return "damaged";
    return {
      storageKey,
      savedAt,
      expiresAt,
      version,
      values,
      incomplete: stored.incomplete,
      files: namesIn(stored.files),
      edited: namesIn(stored.edited),
      panels: tableIn(stored.panels),
      types: tableIn(stored.types),
      data: stored.data,
      before: tableIn(stored.before),
    };
  } catch {
    return "damaged";
  }
}

export function readDraft(storageKey: string): StoredDraft | undefined {
  const draft = parse(storageKey, "localStorage");
  return typeof draft === "string" ? undefined : draft;
}

function draftKeys(area: Area): string[] {
  return Object.keys(globalThis[area]).filter((key) => key.startsWith(prefix));
}

/** Removes the drafts whose storage keys begin like this. By default, all. */
export function removeDrafts(area: Area, scope: string = prefix): void {
  try {
    for (const key of draftKeys(area)) if (key.startsWith(scope)) removeDraft(key, area);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

/**
 * A scope's drafts, newest first, and the keys of its damaged ones. Removes every expired draft.
 * One in a later format is left for the code that wrote it. Throws if storage is blocked.
 */
export function readDrafts(
  scope: string,
  area: Area = "localStorage",
): { drafts: StoredDraft[]; damaged: string[] } {
  const drafts: StoredDraft[] = [];
  const damaged: string[] = [];
  for (const key of draftKeys(area)) {
    const draft = parse(key, area);
    if (draft === "newer") continue;
    if (draft === "damaged") {
      if (key.startsWith(scope)) damaged.push(key);
    } else if (draft.expiresAt <= Date.now()) removeDraft(key, area);
    else if (key.startsWith(scope)) drafts.push(draft);
  }
  return { drafts: drafts.sort((a, b) => b.savedAt - a.savedAt), damaged };
}

/** Whether a draft of this record is waiting, for pages that have no form to offer it in. */
export function hasDraft(key: string, user?: string): boolean {
  try {
    return readDrafts(scopeOf(key, user)).drafts.length > 0;
  } catch {
    return false;
  }
}

/** The scopes that have a draft, of any user and record. */
export function scopesWithDrafts(): Set<string> {
  try {
    const keys = readDrafts(prefix).drafts.map(({ storageKey }) => storageKey);
    return new Set(keys.map((key) => key.slice(0, key.lastIndexOf(":") + 1)));
  } catch {
    return new Set();
  }
}

/**
 * Removes one record's drafts and set-aside copies, as when the record is deleted. Its form in this
 * tab writes again only when edited. One in another tab keeps its text, and so its draft.
 */
export function clearDraft(key: string, user?: string): void {
  dispatchEvent(new StorageEvent("storage", { key: scopeOf(key, user) }));
  removeDrafts("localStorage", scopeOf(key, user));
  removeDrafts("sessionStorage", scopeOf(key, user));
}

/** Removes every draft of every user. Open forms, in any tab, write again only when edited. */
export function clearDrafts(): void {
  dispatchEvent(new StorageEvent("storage", { key: signOutKey }));
  removeDrafts("localStorage");
  removeDrafts("sessionStorage");
  try {
    localStorage.setItem(signOutKey, "1");
    localStorage.removeItem(signOutKey);
  } catch {
    // With storage blocked, other tabs have no drafts either.
  }
}
