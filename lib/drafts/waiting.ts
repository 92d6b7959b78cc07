"use client";

// Drafts as seen from outside their forms, as by a list of records.
import { useCallback, useMemo, useSyncExternalStore } from "react";
import { isText } from "@/lib/fields";
import { useDefaults } from "./defaults";
import {
  allScopes,
  attempt,
  idOf,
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
let listeners = 0;
const none: readonly StoredDraft[] = [];

function forget(): void {
  reading = undefined;
}

function subscribe(listener: () => void): () => void {
  // Nobody has listened since the last reading, as on a page that Next kept hidden.
  if (listeners++ === 0) forget();
  onDraftChange(forget);
  const stop = onDraftChange(listener);
  return () => {
    listeners--;
    stop();
  };
}

/** A quiet copy, which has `before`, was probably saved, and waits for no answer. */
const waitingIn = (scopes: string[]) =>
  readDrafts(scopes)?.drafts.filter(({ before }) => !before) ?? none;

function readAll(): readonly StoredDraft[] {
  reading ??= waitingIn(allScopes);
  return reading;
}

/** Whether a draft of this record is waiting, for pages that have no form to offer it in. */
export const hasDraft = (key: string, user: User = null): boolean =>
  waitingIn(scopesOf(key, user)).length > 0;

/** The user and the record that a storage key names. None if something else has written it. */
export function ownerOf(storageKey: string): { user: string | undefined; key: string } | undefined {
  const scope = storageKey.slice(storageKey.indexOf(":") + 1, storageKey.lastIndexOf(":"));
  const { 0: user, 1: key } = Object(attempt(() => JSON.parse(scope)));
  return isText(key) ? { user: user === null ? undefined : String(user), key } : undefined;
}

function describe(drafts: StoredDraft[]): ListedDraft {
  const { storageKey, savedAt, values, data } = drafts[0] as StoredDraft;
  function discard(): () => boolean {
    for (const draft of drafts) removeDraft(draft.storageKey);
    return () => !drafts.map((draft) => writeDraft(draft)).some(Boolean);
  }
  return { id: idOf(storageKey), savedAt: new Date(savedAt), values, data, discard };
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
      const { key = "" } = ownerOf(draft.storageKey) ?? {};
      const isTheirs = scopesOf(key, owner).some((scope) => draft.storageKey.startsWith(scope));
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
  return useCallback((key) => list.some((record) => record.key === key), [list]);
}
