// The stored format is a promise to people who have drafts: see docs/drafts.md before changing it.
const prefix = "guarded-draft:";
const format = 1;

/** Written and removed at sign-out, which reaches other tabs as a `storage` event. */
export const signOutKey = "guarded-drafts-cleared";

export type DraftVersion = string | number;

export interface StoredDraft {
  storageKey: string;
  savedAt: number;
  expiresAt: number;
  /** The version of the record that the text was based on. */
  version?: DraftVersion;
  values: Record<string, unknown>;
  /** 1 once later text could not be stored. A digit, so that setting it needs no more room. */
  incomplete?: 0 | 1;
  /** The names of the files that were chosen. */
  files?: string[];
  /** The fields that differed from the record. */
  edited?: string[];
  /** Whatever the app keeps with the text. */
  data?: unknown;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What the storage keys of one user's drafts of one record begin with. */
export function scopeOf(key: string, user: string | undefined): string {
  return `${prefix}${JSON.stringify([user ?? null, key])}:`;
}

/** A key that no other form or tab writes to. All of a scope's keys have one length. */
export function newStorageKey(scope: string): string {
  const digits = (part: number): string => String(part).padStart(10, "0");
  return scope + Array.from(crypto.getRandomValues(new Uint32Array(2)), digits).join("-");
}

export function writeDraft({ storageKey, ...draft }: StoredDraft): void {
  localStorage.setItem(storageKey, JSON.stringify({ format, ...draft }));
}

export function removeDraft(storageKey: string): void {
  try {
    localStorage.removeItem(storageKey);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

function namesIn(list: unknown): string[] | undefined {
  return Array.isArray(list) ? list.map(String) : undefined;
}

function parse(storageKey: string): StoredDraft | "newer" | "damaged" {
  try {
    const stored = JSON.parse(localStorage.getItem(storageKey) ?? "");
    if (stored.format > format) return "newer";
    const { savedAt, expiresAt, version, values } = stored;
    const valid =
      stored.format === format &&
      [savedAt, expiresAt].every((time) => Number.isFinite(time) && Math.abs(time) <= 8.64e15) &&
      ["undefined", "string", "number"].includes(typeof version) &&
      isRecord(values);
    if (!valid) return "damaged";
    const { incomplete, data } = stored;
    const [files, edited] = [namesIn(stored.files), namesIn(stored.edited)];
    return { storageKey, savedAt, expiresAt, version, values, incomplete, files, edited, data };
  } catch {
    return "damaged";
  }
}

export function readDraft(storageKey: string): StoredDraft | undefined {
  const draft = parse(storageKey);
  return typeof draft === "string" ? undefined : draft;
}

function draftKeys(): string[] {
  return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
}

/**
 * A scope's drafts, newest first, and the keys of its damaged ones. Removes every expired draft.
 * One in a later format is left for the code that wrote it. Throws if storage is blocked.
 */
export function readDrafts(scope: string): { drafts: StoredDraft[]; damaged: string[] } {
  const drafts: StoredDraft[] = [];
  const damaged: string[] = [];
  for (const key of draftKeys()) {
    const draft = parse(key);
    if (draft === "newer") continue;
    if (draft === "damaged") {
      if (key.startsWith(scope)) damaged.push(key);
    } else if (draft.expiresAt <= Date.now()) removeDraft(key);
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

/** Removes every draft of every user. Open forms, in any tab, write again only when edited. */
export function clearDrafts(): void {
  dispatchEvent(new StorageEvent("storage", { key: signOutKey }));
  try {
    draftKeys().forEach(removeDraft);
    localStorage.setItem(signOutKey, "1");
    localStorage.removeItem(signOutKey);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}
