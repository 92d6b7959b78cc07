// The stored format is a promise to people who have drafts: see docs/drafts.md before changing it.
import { isRecord, isText, type Packed } from "@/lib/fields";
import type { DraftProblem } from "./types";

const prefix = "guarded-draft:";
const format = 1;
const thirtyDays = 30 * 24 * 60 * 60 * 1000;
/** Deeper than any editor's document, and far from what would overflow the stack. */
const mostLevels = 200;
const tabKey = "guarded-drafts-tab";

/** Written and removed at sign-out, which reaches other tabs as a `storage` event. */
export const signOutKey = "guarded-drafts-cleared";

/** Written over a draft just before it goes, to tell the tab that wrote it that another has it now. */
export const takenMark = "taken";

export type DraftVersion = string | number;

/** Drafts are in the first. An earlier release kept its quiet copies in the second. */
type Area = "localStorage" | "sessionStorage";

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
  /** The mark of a quiet copy: fingerprints of what each edited field held before it was sent. */
  before?: Record<string, number[]>;
}

/** What a draft says about the form, apart from its key and its times. */
export type DraftContent = Packed & Pick<StoredDraft, "version" | "data">;

/** What the storage keys of one user's drafts of one record begin with. */
export function scopeOf(key: string, user: string | undefined): string {
  return `${prefix}${JSON.stringify([user ?? null, key])}:`;
}

const randomDigits = (): string =>
  String(crypto.getRandomValues(new Uint32Array(1))[0]).padStart(10, "0");

let tab: string | undefined;

/** It lasts through a reload. */
function thisTab(): string {
  try {
    tab ??= sessionStorage.getItem(tabKey)?.match(/^\d{10}$/)?.[0] ?? randomDigits();
    sessionStorage.setItem(tabKey, tab);
  } catch {
    tab ??= randomDigits();
  }
  return tab;
}

/** The user and the record that a storage key names. None if something else has written it. */
export function ownerOf(storageKey: string): { user: string | undefined; key: string } | undefined {
  try {
    const scope = storageKey.slice(prefix.length, storageKey.lastIndexOf(":"));
    const [user, key] = JSON.parse(scope) as unknown[];
    return isText(key) ? { user: user === null ? undefined : String(user), key } : undefined;
  } catch {
    return undefined;
  }
}

/** A key that no other form or tab writes to. All of a scope's keys have one length. */
export const newStorageKey = (scope: string): string => `${scope}${thisTab()}-${randomDigits()}`;

export const tabOf = (storageKey: string): string | undefined =>
  storageKey.match(/:(\w*)[^:]*$/)?.[1];

export const isFromThisTab = (storageKey: string): boolean => tabOf(storageKey) === thisTab();

export function newDraft(
  storageKey: string,
  content: DraftContent,
  maxAge = thirtyDays,
): StoredDraft {
  const savedAt = Date.now();
  const expiresAt = Math.min(savedAt + maxAge, 8.64e15);
  return { storageKey, savedAt, expiresAt, ...content, incomplete: 0 };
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

/** Gives what kept the draft from being stored, if anything did. */
export function tryWrite(draft: StoredDraft): DraftProblem | undefined {
  try {
    writeDraft(draft);
    return undefined;
  } catch (error) {
    return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
  }
}

function removeFrom(area: Area, storageKey: string): void {
  try {
    globalThis[area].removeItem(storageKey);
    tellOfChange();
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

export function removeDraft(storageKey: string): void {
  removeFrom("localStorage", storageKey);
}

/** Removes a draft that has been restored. */
export function takeDraft(storageKey: string): void {
  try {
    localStorage.setItem(storageKey, takenMark);
  } catch {
    // With storage blocked, no other tab has it.
  }
  removeDraft(storageKey);
}

/** Gives a draft to another user. */
export function moveDraft(draft: StoredDraft, scope: string): void {
  removeDraft(draft.storageKey);
  draft.storageKey = newStorageKey(scope);
  tryWrite(draft);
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

const optionalMembers: Record<string, Test> = {
  version: (version) => isText(version) || typeof version === "number",
  edited: listOf(isText),
  order: listOf(isText),
  files: listOf(isText),
  secrets: listOf(isText),
  panels: tableOf(isText),
  types: tableOf(isText),
  before: tableOf(listOf(Number.isFinite)),
};

function parse(storageKey: string, area: Area): StoredDraft | "newer" | "damaged" {
  try {
    // What it should be, and is checked for below.
    const json = JSON.parse(globalThis[area].getItem(storageKey) ?? "") as StoredDraft & {
      format: number;
    };
    const { format: itsFormat, ...draft } = json;
    if (itsFormat > format) return "newer";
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

export function readDraft(storageKey: string): StoredDraft | undefined {
  const draft = parse(storageKey, "localStorage");
  return typeof draft === "string" ? undefined : draft;
}

function keysIn(area: Area, scope: string): string[] {
  return Object.keys(globalThis[area]).filter(
    (key) => key.startsWith(prefix) && key.startsWith(scope),
  );
}

/** Removes the drafts whose storage keys begin like this. */
function removeDrafts(scope: string): void {
  for (const area of ["localStorage", "sessionStorage"] as const) {
    try {
      for (const key of keysIn(area, scope)) removeFrom(area, key);
    } catch {
      // Blocked storage holds nothing to remove.
    }
  }
}

/**
 * A scope's drafts, newest first, and the keys of its damaged ones. Removes its expired ones. One in
 * a later format is left for the code that wrote it. Throws if storage is blocked.
 */
export function readDrafts(
  scope: string,
  area: Area = "localStorage",
): { drafts: StoredDraft[]; damaged: string[] } {
  const drafts: StoredDraft[] = [];
  const damaged: string[] = [];
  for (const key of keysIn(area, scope)) {
    const draft = parse(key, area);
    if (draft === "damaged") damaged.push(key);
    else if (draft !== "newer" && draft.expiresAt <= Date.now()) removeFrom(area, key);
    else if (draft !== "newer") drafts.push(draft);
  }
  return { drafts: drafts.sort((a, b) => b.savedAt - a.savedAt), damaged };
}

/** Removes every expired draft, and takes over the quiet copies of an earlier release. */
export function tidyStorage(): void {
  readDrafts(prefix);
  for (const copy of readDrafts(prefix, "sessionStorage").drafts) {
    if (!tryWrite({ before: {}, ...copy })) removeFrom("sessionStorage", copy.storageKey);
  }
}

let isTidy = false;

/** For a form that mounts. Only the first after a page load reads the drafts of other records. */
export function openDrafts(scope: string): ReturnType<typeof readDrafts> & { problem?: "blocked" } {
  try {
    if (!isTidy) tidyStorage();
    isTidy = true;
    return readDrafts(scope);
  } catch {
    return { drafts: [], damaged: [], problem: "blocked" };
  }
}

/** Whether a draft of this record is waiting, for pages that have no form to offer it in. */
export function hasDraft(key: string, user?: string): boolean {
  try {
    return readDrafts(scopeOf(key, user)).drafts.some(({ before }) => !before);
  } catch {
    return false;
  }
}

/**
 * Removes one record's drafts and quiet copies, as when the record is deleted. Its form in this
 * tab writes again only when edited. One in another tab keeps its text, and so its draft.
 */
export function clearDraft(key: string, user?: string): void {
  dispatchEvent(new StorageEvent("storage", { key: scopeOf(key, user) }));
  removeDrafts(scopeOf(key, user));
}

/** Removes every draft of every user. Open forms, in any tab, write again only when edited. */
export function clearDrafts(): void {
  dispatchEvent(new StorageEvent("storage", { key: signOutKey }));
  removeDrafts(prefix);
  try {
    localStorage.setItem(signOutKey, "1");
    localStorage.removeItem(signOutKey);
  } catch {
    // With storage blocked, other tabs have no drafts either.
  }
}
