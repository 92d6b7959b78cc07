import {
  type Area,
  type DraftContent,
  newStorageKey,
  readDraft,
  removeDraft,
  type StoredDraft,
  writeDraft,
} from "./storage";
import type { DraftProblem } from "./types";

const thirtyDays = 30 * 24 * 60 * 60 * 1000;

/** One form's draft in storage. Each form writes under a key of its own, so tabs cannot collide. */
export interface OwnDraft {
  owns: (storageKey: string | null) => boolean;
  /** The form's latest text, whether or not it fitted. */
  latest: () => StoredDraft | undefined;
  /** Leaves the draft in storage for someone to answer, and gives it. */
  release: () => StoredDraft | undefined;
  /** Gives what kept the content from being stored, if anything did. */
  write: (content: DraftContent, maxAge?: number) => DraftProblem | undefined;
  remove: () => void;
  /** Storage may have lost the draft, so the next write must not be skipped. */
  doubt: () => void;
  /** Makes `draft` this form's own. Gives the text that it replaces, whether or not that fitted. */
  takeOver: (draft: StoredDraft) => StoredDraft | undefined;
}

/** Compares without serialising, which would copy a long text. */
export function sameData(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const [first, second] = [Object.keys(a), Object.keys(b)];
  return (
    first.length === second.length &&
    first.every(
      (key, at) => key === second[at] && sameData(Reflect.get(a, key), Reflect.get(b, key)),
    )
  );
}

/** Gives what kept the draft from being stored, if anything did. */
export function tryWrite(draft: StoredDraft, area?: Area): DraftProblem | undefined {
  try {
    writeDraft(draft, area);
    return undefined;
  } catch (error) {
    return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
  }
}

export function createOwnDraft(scope: string): OwnDraft {
  let key: string | undefined;
  /** The form's latest text, which storage may have had no room for. */
  let latest: StoredDraft | undefined;
  let stored: StoredDraft | undefined;
  /** To skip a write that changes nothing. */
  let written: DraftContent | undefined;

  function forget(): void {
    latest = undefined;
    stored = undefined;
    written = undefined;
  }

  return {
    owns: (storageKey) => storageKey === key,
    latest: () => latest,
    release() {
      const released = latest;
      key = undefined;
      forget();
      return released;
    },
    write(content, maxAge = thirtyDays) {
      if (sameData(content, written)) return undefined;
      const savedAt = Date.now();
      const expiresAt = Math.min(savedAt + maxAge, 8.64e15);
      key ??= newStorageKey(scope);
      latest = { storageKey: key, savedAt, expiresAt, ...content, incomplete: 0 };
      const problem = tryWrite(latest);
      written = problem ? undefined : content;
      if (!problem) stored = latest;
      else if (stored && stored.incomplete !== 1 && !sameData(stored.values, content.values)) {
        stored = { ...stored, incomplete: 1 };
        tryWrite(stored);
      }
      return problem;
    },
    remove() {
      if (key) removeDraft(key);
      forget();
    },
    doubt() {
      written = undefined;
    },
    takeOver(draft) {
      const replaced = latest;
      const earlier = readDraft(draft.storageKey);
      // The draft moves to a new key, as the tab that wrote it may still be open and writing.
      key = newStorageKey(scope);
      latest = { ...draft, storageKey: key, incomplete: draft.incomplete ?? 0 };
      stored = latest;
      written = undefined;
      removeDraft(draft.storageKey);
      if (tryWrite(latest)) {
        // With no room for the move, what was stored goes back where it was.
        key = draft.storageKey;
        stored = earlier;
        if (earlier) tryWrite(earlier);
      }
      return replaced;
    },
  };
}
