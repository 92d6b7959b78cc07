// Removes from storage what has expired, cannot be read, or is no longer wanted.
import { removeAllFiles, removeFile } from "./file-database";
import { moveSessionCopies } from "./released";
import {
  allScopes,
  announceClearing,
  fileIdsIn,
  readDrafts,
  removeAll,
  removeDraft,
  type StoredDraft,
  scopeOf,
  scopesOf,
  type User,
} from "./storage";
import type { DraftProblem } from "./types";

/** A draft that is written later, or a computer that sleeps, is seen to within this time. */
const longestWait = 60_000;
let isTidying = false;

/** Also on a page that has not loaded `keepFiles`. Another draft may have the same file. */
function removeFilesOf(removed: StoredDraft[] = []): void {
  const ids = fileIdsIn(removed);
  const wanted = ids.length > 0 ? fileIdsIn(readDrafts(allScopes)?.drafts) : [];
  for (const id of ids) if (!wanted.includes(id)) removeFile(id);
}

function removeExpired(): void {
  const { drafts = [], expired = [] } = readDrafts(allScopes) ?? {};
  for (const { storageKey } of expired) removeDraft(storageKey);
  removeFilesOf(expired);
  const next = drafts.reduce((first, { expiresAt }) => Math.min(first, expiresAt), Infinity);
  setTimeout(removeExpired, Math.min(next - Date.now(), longestWait));
}

/** Removes each draft of any user and record as it expires, for as long as the page is open. */
export function keepTidy(): void {
  if (isTidying) return;
  isTidying = true;
  moveSessionCopies();
  removeExpired();
}

/** A record's drafts, for its form. */
export function openDrafts(scopes: string[]): { drafts: StoredDraft[]; problem?: DraftProblem } {
  keepTidy();
  const found = readDrafts(scopes);
  if (!found) return { drafts: [], problem: "blocked" };
  for (const storageKey of found.damaged) removeDraft(storageKey);
  return { drafts: found.drafts, problem: found.damaged.length > 0 ? "damaged" : undefined };
}

/**
 * Removes one record's drafts and quiet copies, as when the record is deleted. Its form in this
 * tab writes again only when edited. One in another tab keeps its text, and so its draft.
 */
export function clearDraft(key: string, user: User = null): void {
  const removed = readDrafts(scopesOf(key, user))?.drafts;
  announceClearing(scopeOf(key, user));
  removeAll(scopesOf(key, user));
  removeFilesOf(removed);
}

/** Removes every draft of every user. Open forms, in any tab, write again only when edited. */
export function clearDrafts(): void {
  // Marked as taken, so that no other tab writes its text again before it hears of the sign-out.
  removeAll(allScopes, true);
  removeAllFiles();
  announceClearing("");
}
