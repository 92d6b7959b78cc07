"use client";

// Drafts as seen from outside their forms, as by a list of records.
import { useMemo, useSyncExternalStore } from "react";
import { isText } from "@/lib/fields";
import { useDefaults } from "./defaults";
import {
  allScopes,
  batchOf,
  onDraftChange,
  readDrafts,
  removeDraft,
  type StoredDraft,
  scopesOf,
  type User,
  userOf,
  writeDraft,
} from "./storage";

export interface ListedDraft {
  id: string;
  savedAt: Date;
  /** The fields as they are stored, so only the edited ones are sure to be there. */
  values: Record<string, unknown>;
  /** The form's `draftData`, as it was when the draft was written. */
  data: unknown;
  /** Deletes it. The result undoes that, and says whether storage let it. */
  discard: () => () => boolean;
}

/** A record with unsaved text. It describes the newest draft, but its `discard` deletes them all. */
export interface WaitingDraft extends Omit<ListedDraft, "id"> {
  /** The form's `draftKey`. */
  key: string;
  /** Newest first. */
  drafts: ListedDraft[];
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
    stopListening = onDraftChange(onChange);
    // Nobody has listened since the last reading, as on a page that Next kept hidden.
    onChange();
  }
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) stopListening?.();
  };
}

/** A quiet copy, which has `before`, was probably saved, and waits for no answer. */
function readAll(): readonly StoredDraft[] {
  reading ??= readDrafts(allScopes)?.drafts.filter(({ before }) => !before) ?? none;
  return reading;
}

/** The user and the record that a storage key names. None if something else has written it. */
export function ownerOf(storageKey: string): { user: string | undefined; key: string } | undefined {
  try {
    const scope = storageKey.slice(storageKey.indexOf(":") + 1, storageKey.lastIndexOf(":"));
    const [user, key] = JSON.parse(scope) as unknown[];
    return isText(key) ? { user: user === null ? undefined : String(user), key } : undefined;
  } catch {
    return undefined;
  }
}

function describe(drafts: StoredDraft[]): ListedDraft {
  const { storageKey, savedAt, values, data } = drafts[0] as StoredDraft;
  function discard(): () => boolean {
    for (const draft of drafts) removeDraft(draft.storageKey);
    return () => !drafts.map((draft) => writeDraft(draft)).some(Boolean);
  }
  return { id: batchOf(storageKey), savedAt: new Date(savedAt), values, data, discard };
}

/**
 * A user's records that have unsaved text, newest first, whether or not they still exist. It follows
 * this tab and others. On the server there are none.
 */
export function useDraftList(user?: User): readonly WaitingDraft[] {
  const owner = userOf(useDefaults(user === undefined ? {} : { user }));
  const all = useSyncExternalStore(subscribe, readAll, () => none);
  return useMemo(() => {
    const byKey = new Map<string, StoredDraft[]>();
    for (const draft of all) {
      const key = ownerOf(draft.storageKey)?.key;
      const isTheirs =
        key !== undefined &&
        scopesOf(key, owner).some((scope) => draft.storageKey.startsWith(scope));
      if (isTheirs) byKey.set(key, [...(byKey.get(key) ?? []), draft]);
    }
    return Array.from(byKey, ([key, drafts]) => {
      return { ...describe(drafts), key, drafts: drafts.map((draft) => describe([draft])) };
    });
  }, [all, owner]);
}

/** Gives a test for whether a record is in `useDraftList`, as for the rows of a list. */
export function useWaitingDrafts(user?: User): (key: string) => boolean {
  const list = useDraftList(user);
  return useMemo(() => {
    const keys = new Set(list.map(({ key }) => key));
    return (key) => keys.has(key);
  }, [list]);
}
