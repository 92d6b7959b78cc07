// Removes from storage what has expired or cannot be read.
import { moveSessionCopies } from "./released";
import { allScopes, readDrafts, removeAllFiles, removeDraft, type StoredDraft } from "./storage";

let nextExpiry: ReturnType<typeof setTimeout> | undefined;

/** A draft that is written later, or a computer that sleeps, is seen to within this time. */
const longestWait = 60_000;

/** Removes each draft of any user and record as it expires, for as long as the page is open. */
export function keepTidy(): void {
  if (nextExpiry !== undefined) return;
  moveSessionCopies();
  const { drafts = [], expired = [] } = readDrafts(allScopes) ?? {};
  for (const storageKey of expired) removeDraft(storageKey);
  if (expired.length > 0 && !drafts.some(({ attached }) => attached)) removeAllFiles();
  const wait = drafts.reduce(
    (least, { expiresAt }) => Math.min(least, expiresAt - Date.now()),
    longestWait,
  );
  nextExpiry = setTimeout(() => {
    nextExpiry = undefined;
    keepTidy();
  }, wait);
}

/** A record's drafts, for a form that mounts. */
export function openDrafts(scopes: string[]): {
  drafts: StoredDraft[];
  isDamaged: boolean;
  isBlocked: boolean;
} {
  keepTidy();
  const found = readDrafts(scopes);
  const { drafts = [], damaged = [], expired = [] } = found ?? {};
  for (const storageKey of [...damaged, ...expired]) removeDraft(storageKey);
  return { drafts, isDamaged: damaged.length > 0, isBlocked: !found };
}
