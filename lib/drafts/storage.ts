// The stored format is a promise to people who have drafts: see README.md before changing it.
import { isRecord, isText } from "@/lib/fields";
import type { DraftProblem } from "./types";

/** What the keys in `localStorage` begin with, and those in `sessionStorage`. */
export const prefix = "guarded-draft:";
const tabPrefix = "guarded-tab-draft:";
export const allScopes: string[] = [prefix, tabPrefix];
const format = 1;
const tabKey = "guarded-drafts-tab";
/** Written and removed at sign-out, which reaches other tabs as a `storage` event. */
const signOutKey = "guarded-drafts-cleared";
/** Written over a draft just before it goes, to tell the tab that wrote it that another has it now. */
const takenMark = "taken";
/** The last that a `Date` can hold. */
export const lastTime = 8.64e15;
/** How a text shows a pasted picture. */
export const addresses: RegExp = /blob:https?:\/\/[^\s/]+\/[\da-f-]{36}/g;

export type DraftVersion = string | number;
/** An id; `null` for whoever uses this browser; `undefined` while it is not known. */
export type User = string | null | undefined;

export const userOf = (options: { user?: User }): User => ("user" in options ? options.user : null);

const nameLists = ["edited", "order", "known", "chosen", "files", "secrets", "withheld"] as const;

/** A form's edits as JSON data, with no secret in it. README.md explains each member. */
export interface Packed extends Partial<Record<(typeof nameLists)[number], string[]>> {
  values: Record<string, unknown>;
  attached?: Record<string, [id: string, name: string]>;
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

/** None if it throws: blocked storage holds nothing to read or to remove. */
export function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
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

const areaOf = (key: string): Storage =>
  key.startsWith(tabPrefix) ? sessionStorage : localStorage;
const keysIn = (scopes: string[]): string[] =>
  scopes.flatMap((scope) => Object.keys(areaOf(scope)).filter((key) => key.startsWith(scope)));
const randomDigits = (): string =>
  String(crypto.getRandomValues(new Uint32Array(1))).padStart(10, "0");

let tab: string | undefined;

/** It lasts through a reload. */
function thisTab(): string {
  if (tab) return tab;
  const id =
    attempt(() => sessionStorage.getItem(tabKey)?.match(/^\d{10}$/)?.[0]) ?? randomDigits();
  attempt(() => sessionStorage.setItem(tabKey, id));
  tab = id;
  return id;
}

/** The end of a key that no other form or tab writes to. */
export const newId = (): string => `${thisTab()}-${randomDigits()}`;
export const idOf = (storageKey: string): string =>
  storageKey.slice(storageKey.lastIndexOf(":") + 1);
export const isFromThisTab = (storageKey: string): boolean =>
  idOf(storageKey).startsWith(thisTab());

interface DraftChange {
  /** None if any draft may have changed. */
  storageKey?: string;
  /** A draft has been removed, and not because its text was restored or saved. */
  isGone?: boolean;
  /** Who has made the change, if this tab has. */
  by?: object;
}

const listeners = new Set<(change: DraftChange) => void>();
/** Each scope that `clearDraft` has been called for, and "" for `clearDrafts`. */
const cleared: string[] = [];

function tell(change: DraftChange): void {
  const told = [...listeners];
  queueMicrotask(() => {
    for (const listener of told) if (listeners.has(listener)) listener(change);
  });
}

export function announceClearing(scope: string, toOtherTabs = scope === ""): void {
  cleared.push(scope);
  tell({});
  if (!toOtherTabs) return;
  attempt(() => localStorage.setItem(signOutKey, "1"));
  attempt(() => localStorage.removeItem(signOutKey));
}

export const clearings = (key: string | undefined, user: User): number =>
  cleared.filter((scope) => scopeOf(key ?? "", user ?? null).startsWith(scope)).length;

function onStorage({ key, oldValue, newValue }: StorageEvent): void {
  if (key === signOutKey && newValue) {
    removeAll([tabPrefix]);
    announceClearing("", false);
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

export function removeDraft(storageKey: string, by?: object, isTaken = false): void {
  if (isTaken) attempt(() => areaOf(storageKey).setItem(storageKey, takenMark));
  attempt(() => areaOf(storageKey).removeItem(storageKey));
  tell({ storageKey, by, isGone: !isTaken });
}

export function removeAll(scopes: string[], isTaken = false): void {
  for (const key of attempt(() => keysIn(scopes)) ?? []) removeDraft(key, undefined, isTaken);
}

type Test = (value: unknown) => boolean;

const listOf = (test: Test) => (list: unknown) => Array.isArray(list) && list.every(test);
const isTable = (table: unknown, test: Test): boolean =>
  table === undefined || (isRecord(table) && Object.values(table).every(test));
const isTime: Test = (time) => typeof time === "number" && Math.abs(time) <= lastTime;
/** By default, deeper than any editor's document, and far from what would overflow the stack. */
const isShallow = (value: unknown, levels = 200): boolean =>
  !(value instanceof Object) ||
  (levels > 0 && Object.values(value).every((it) => isShallow(it, levels - 1)));

function isSound(draft: StoredDraft): boolean {
  return (
    [draft.savedAt, draft.expiresAt].every(isTime) &&
    /undefined|string|number/.test(typeof draft.version) &&
    isRecord(draft.values) &&
    nameLists.every((key) => !(key in draft) || listOf(isText)(draft[key])) &&
    isTable(draft.attached, listOf(isText)) &&
    [draft.panels, draft.types].every((table) => isTable(table, isText)) &&
    [draft.began, draft.before].every((table) => isTable(table, listOf(Number.isFinite))) &&
    isShallow(draft)
  );
}

/** One in a later format is left for the code that wrote it. */
export function parseDraft(
  storageKey: string,
  json: string | null,
): StoredDraft | "later" | "damaged" {
  const { format: itsFormat, ...draft } = Object(attempt(() => JSON.parse(json ?? "")));
  if (itsFormat > format) return "later";
  return itsFormat === format && isSound(draft) ? { ...draft, storageKey } : "damaged";
}

type Found = { drafts: StoredDraft[]; expired: StoredDraft[]; damaged: string[] };

/** The drafts of these scopes, newest first, and those of no use. None if storage is blocked. */
export function readDrafts(scopes: string[]): Found | undefined {
  return attempt(() => {
    const found: Found = { drafts: [], expired: [], damaged: [] };
    for (const key of keysIn(scopes)) {
      const json = areaOf(key).getItem(key);
      // Another tab is removing it.
      const draft = json === takenMark || json === null ? "later" : parseDraft(key, json);
      if (draft === "damaged") found.damaged.push(key);
      else if (draft !== "later")
        found[draft.expiresAt > Date.now() ? "drafts" : "expired"].push(draft);
    }
    found.drafts.sort((a, b) => b.savedAt - a.savedAt);
    return found;
  });
}

export const fileIdsIn = (drafts: Packed[] = []): string[] =>
  drafts.flatMap(({ attached = {} }) => Object.values(attached).flatMap(([id]) => id || []));
