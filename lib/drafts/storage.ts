// The stored format is a promise to people who have drafts: see docs/drafts.md before changing it.
import { isRecord, isText } from "@/lib/fields";
import type { DraftProblem } from "./types";

/** What the keys in `localStorage` begin with, and those in `sessionStorage`. */
export const prefix = "guarded-draft:";
const tabPrefix = "guarded-tab-draft:";
export const fileDatabase = "guarded-draft-files";
const format = 1;
/** Deeper than any editor's document, and far from what would overflow the stack. */
const mostLevels = 200;
const tabKey = "guarded-drafts-tab";
/** Written and removed at sign-out, which reaches other tabs as a `storage` event. */
const signOutKey = "guarded-drafts-cleared";
/** Written over a draft just before it goes, to tell the tab that wrote it that another has it now. */
const takenMark = "taken";

export type DraftVersion = string | number;

/** An id; `null` for whoever uses this browser; `undefined` while it is not known. */
export type User = string | null | undefined;

export const userOf = (options: { user?: User }): User => ("user" in options ? options.user : null);

/** A form's edits as JSON data, with no secret in it. docs/drafts.md explains each member. */
export interface Packed {
  values: Record<string, unknown>;
  edited?: string[];
  order?: string[];
  known?: string[];
  chosen?: string[];
  files?: string[];
  attached?: Record<string, [id: string, name: string]>;
  secrets?: string[];
  withheld?: string[];
  panels?: Record<string, string>;
  types?: Record<string, string>;
  began?: Record<string, number[]>;
  /** The mark of a quiet copy. */
  before?: Record<string, number[]>;
}

export interface StoredDraft extends Packed {
  storageKey: string;
  savedAt: number;
  expiresAt: number;
  version?: DraftVersion;
  /** 1 once later text could not be stored. A digit, so that setting it needs no more room. */
  incomplete?: 0 | 1;
  data?: unknown;
}

/** What the keys of one user's drafts of one record begin with. An unknown user's are the tab's. */
export function scopeOf(key: string, user: User, storage?: "local" | "session"): string {
  const isTabs = storage === "session" || user === undefined;
  return `${isTabs ? tabPrefix : prefix}${JSON.stringify([user ?? null, key])}:`;
}

/** All that a user is offered: their own, and what was typed in this tab before they were known. */
export function scopesOf(key: string, user: User): string[] {
  return [...new Set([scopeOf(key, user), scopeOf(key, user, "session"), scopeOf(key, undefined)])];
}

const areaOf = (storageKey: string): Storage =>
  storageKey.startsWith(tabPrefix) ? sessionStorage : localStorage;

const randomDigits = (): string =>
  String(crypto.getRandomValues(new Uint32Array(1))[0]).padStart(10, "0");

let tab: string | undefined;

/** It lasts through a reload. */
function thisTab(): string {
  if (tab) return tab;
  tab = randomDigits();
  try {
    tab = sessionStorage.getItem(tabKey)?.match(/^\d{10}$/)?.[0] ?? tab;
    sessionStorage.setItem(tabKey, tab);
  } catch {
    // With storage blocked, there are no drafts to tell apart.
  }
  return tab;
}

/** The end of a key that no other form or tab writes to. */
export const newBatch = (): string => `${thisTab()}-${randomDigits()}`;

export const batchOf = (storageKey: string): string =>
  storageKey.slice(storageKey.lastIndexOf(":") + 1);

export const isFromThisTab = (storageKey: string): boolean =>
  batchOf(storageKey).startsWith(thisTab());

export interface DraftChange {
  /** None if any draft may have changed. */
  storageKey?: string;
  /** A draft has been removed, and not because its text was restored or saved. */
  isGone?: boolean;
  /** Who has made the change, if this tab has. */
  by?: object;
}

const listeners = new Set<(change: DraftChange) => void>();
/** How often `clearDraft` has been called for each scope, and under "" `clearDrafts`. */
const cleared = new Map<string, number>();

function tell(change: DraftChange): void {
  const told = [...listeners];
  queueMicrotask(() => {
    for (const listener of told) if (listeners.has(listener)) listener(change);
  });
}

function countClearing(scope: string): void {
  cleared.set(scope, (cleared.get(scope) ?? 0) + 1);
  tell({});
}

export const clearings = (key: string | undefined, user: User): number =>
  (cleared.get("") ?? 0) + (cleared.get(scopeOf(key ?? "", user ?? null)) ?? 0);

function onStorage({ key, oldValue, newValue }: StorageEvent): void {
  if (key === signOutKey && newValue) {
    removeAll([tabPrefix]);
    countClearing("");
  } else if (key === null || (key.startsWith(prefix) && newValue !== takenMark)) {
    tell({ storageKey: key ?? undefined, isGone: newValue === null && oldValue !== takenMark });
  }
}

/** Calls back when any tab has written or removed a draft, until the result is called. */
export function onDraftChange(listener: (change: DraftChange) => void): () => void {
  // For good: a sign-out in another tab also concerns a form that has gone.
  addEventListener("storage", onStorage);
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Gives what kept the draft from being stored, if anything did. */
export function writeDraft(
  { storageKey, ...draft }: StoredDraft,
  by?: object,
): DraftProblem | undefined {
  try {
    areaOf(storageKey).setItem(storageKey, JSON.stringify({ format, ...draft }));
    tell({ storageKey, by });
    return undefined;
  } catch (error) {
    return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** Blocked storage holds nothing to read or to remove. */
export function unlessBlocked<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function removeDraft(storageKey: string, by?: object, isTaken = false): void {
  if (isTaken) unlessBlocked(() => areaOf(storageKey).setItem(storageKey, takenMark));
  unlessBlocked(() => areaOf(storageKey).removeItem(storageKey));
  tell({ storageKey, by, isGone: !isTaken });
}

function isShallow(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => isShallow(item, levels - 1));
}

type Test = (value: unknown) => boolean;

const listOf = (test: Test) => (list: unknown) => Array.isArray(list) && list.every(test);
const tableOf = (test: Test) => (table: unknown) =>
  isRecord(table) && Object.values(table).every(test);
const isTime: Test = (time) => typeof time === "number" && Math.abs(time) <= 8.64e15;
const [isNames, isTexts, isStarts] = [
  listOf(isText),
  tableOf(isText),
  tableOf(listOf(Number.isFinite)),
];

const optionalMembers: Record<string, Test> = {
  version: (version) => isText(version) || typeof version === "number",
  edited: isNames,
  order: isNames,
  known: isNames,
  chosen: isNames,
  files: isNames,
  attached: tableOf(isNames),
  secrets: isNames,
  withheld: isNames,
  panels: isTexts,
  types: isTexts,
  began: isStarts,
  before: isStarts,
};

/** One in a later format is left for the code that wrote it. */
export function parseDraft(
  storageKey: string,
  json: string | null,
): StoredDraft | "later" | "damaged" {
  try {
    // What it should be, and is checked for below.
    const { format: itsFormat, ...draft } = JSON.parse(json ?? "") as StoredDraft & {
      format: number;
    };
    if (itsFormat > format) return "later";
    const isValid =
      itsFormat === format &&
      [draft.savedAt, draft.expiresAt].every(isTime) &&
      isRecord(draft.values) &&
      Object.entries(optionalMembers).every(
        ([key, test]) => !(key in draft) || test(Reflect.get(draft, key)),
      ) &&
      isShallow(draft, mostLevels);
    return isValid ? { ...draft, storageKey } : "damaged";
  } catch {
    return "damaged";
  }
}

const read = (storageKey: string) => parseDraft(storageKey, areaOf(storageKey).getItem(storageKey));

export function readDraft(storageKey: string): StoredDraft | undefined {
  const draft = unlessBlocked(() => read(storageKey));
  return typeof draft === "object" ? draft : undefined;
}

export const allScopes: string[] = [prefix, tabPrefix];

const keysIn = (scopes: string[]): string[] =>
  scopes.flatMap((scope) => Object.keys(areaOf(scope)).filter((key) => key.startsWith(scope)));

function removeAll(scopes: string[], isTaken = false): void {
  for (const key of unlessBlocked(() => keysIn(scopes)) ?? []) removeDraft(key, undefined, isTaken);
}

/** The drafts of these scopes, newest first, and the keys of the others. None if storage is blocked. */
export function readDrafts(
  scopes: string[],
): { drafts: StoredDraft[]; expired: string[]; damaged: string[] } | undefined {
  return unlessBlocked(() => {
    const found = { drafts: [] as StoredDraft[], expired: [] as string[], damaged: [] as string[] };
    for (const key of keysIn(scopes)) {
      const draft = read(key);
      if (draft === "damaged") found.damaged.push(key);
      else if (draft !== "later" && draft.expiresAt <= Date.now()) found.expired.push(key);
      else if (draft !== "later") found.drafts.push(draft);
    }
    found.drafts.sort((a, b) => b.savedAt - a.savedAt);
    return found;
  });
}

/** Whether a draft of this record is waiting, for pages that have no form to offer it in. */
export function hasDraft(key: string, user: User = null): boolean {
  return readDrafts(scopesOf(key, user))?.drafts.some(({ before }) => !before) ?? false;
}

/**
 * Removes one record's drafts and quiet copies, as when the record is deleted. Its form in this
 * tab writes again only when edited. One in another tab keeps its text, and so its draft.
 */
export function clearDraft(key: string, user: User = null): void {
  countClearing(scopeOf(key, user));
  removeAll(scopesOf(key, user));
}

/** Also on a page that has not loaded `keepFiles`. */
export function removeAllFiles(): void {
  unlessBlocked(() => indexedDB.deleteDatabase(fileDatabase));
}

/** Removes every draft of every user. Open forms, in any tab, write again only when edited. */
export function clearDrafts(): void {
  countClearing("");
  // Marked as taken, so that no other tab writes its text again before it hears of the sign-out.
  removeAll(allScopes, true);
  removeAllFiles();
  unlessBlocked(() => localStorage.setItem(signOutKey, "1"));
  unlessBlocked(() => localStorage.removeItem(signOutKey));
}
