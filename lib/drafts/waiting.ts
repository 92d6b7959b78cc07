"use client";

// Drafts as seen from outside their forms, as by a list of records.
import { useMemo, useSyncExternalStore } from "react";
import { useDefaults } from "./defaults";
import {
  onDraftsChange,
  ownerOf,
  readDrafts,
  removeDraft,
  type StoredDraft,
  scopeOf,
  writeDraft,
} from "./storage";

/** A record with unsaved text. If it has several drafts, this describes the newest. */
export interface WaitingDraft {
  /** The form's `draftKey`. */
  key: string;
  savedAt: Date;
  /** The fields as they are stored, so only the edited ones are sure to be there. */
  values: Record<string, unknown>;
  /** The form's `draftData`, as it was when the draft was written. */
  data: unknown;
  /** Deletes all of the record's drafts. The result undoes that, and says whether storage let it. */
  discard: () => () => boolean;
  /** Each of the record's drafts, newest first. Its `discard` deletes that one alone. */
  drafts: (Omit<WaitingDraft, "key" | "drafts"> & { id: string })[];
}

/** Finding them reads every draft, so all who listen share one reading. */
let reading: readonly StoredDraft[] | undefined;
const none: readonly StoredDraft[] = [];
const listeners = new Set<() => void>();
let stopListening: (() => void) | undefined;

function onChange(): void {
  reading = undefined;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  if (listeners.size === 1) {
    stopListening = onDraftsChange(onChange);
    // Nobody has listened since the last reading, as on a page that Next kept hidden.
    onChange();
  }
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) stopListening?.();
  };
}

/** Newest first. A quiet copy, which has `before`, was probably saved, and waits for no answer. */
function waitingIn(scope: string): StoredDraft[] {
  try {
    return readDrafts(scope).drafts.filter(({ before }) => !before);
  } catch {
    // Blocked storage holds none.
    return [];
  }
}

function readAll(): readonly StoredDraft[] {
  reading ??= waitingIn("");
  return reading;
}

/** The key of the record that a draft is for, if the draft is this user's. */
function recordKey({ storageKey }: StoredDraft, user: string | undefined): string | undefined {
  const key = ownerOf(storageKey)?.key;
  return key !== undefined && storageKey.startsWith(scopeOf(key, user)) ? key : undefined;
}

function discard(drafts: StoredDraft[]): () => boolean {
  for (const { storageKey } of drafts) removeDraft(storageKey);
  return () => {
    try {
      for (const draft of drafts) writeDraft(draft);
      return true;
    } catch {
      return false;
    }
  };
}

/**
 * A user's records that have unsaved text, newest first, whether or not they still exist. It follows
 * this tab and others. On the server there are none.
 */
export function useDraftList(user?: string): readonly WaitingDraft[] {
  const owner = useDefaults({ user }).user;
  const drafts = useSyncExternalStore(subscribe, readAll, () => none);
  return useMemo(() => {
    const byKey = new Map<string, WaitingDraft>();
    for (const draft of drafts) {
      const key = recordKey(draft, owner);
      if (key === undefined) continue;
      const { storageKey: id, values, data } = draft;
      const facts = { savedAt: new Date(draft.savedAt), values, data };
      const discardAll = () => discard(waitingIn(scopeOf(key, owner)));
      const row = byKey.get(key) ?? { key, ...facts, discard: discardAll, drafts: [] };
      row.drafts.push({ id, ...facts, discard: () => discard([draft]) });
      byKey.set(key, row);
    }
    return [...byKey.values()];
  }, [drafts, owner]);
}

/** Gives a test for whether a record is in `useDraftList`, as for the rows of a list. */
export function useWaitingDrafts(user?: string): (key: string) => boolean {
  const list = useDraftList(user);
  return useMemo(() => {
    const keys = new Set(list.map(({ key }) => key));
    return (key) => keys.has(key);
  }, [list]);
}
