"use client";

import { useMemo, useSyncExternalStore } from "react";
import { onDraftsChange, scopeOf, scopesWithDrafts } from "./storage";

/** Finding them reads every draft, so all who listen share one reading. */
let scopes: ReadonlySet<string> | undefined;
const none: ReadonlySet<string> = new Set();
const listeners = new Set<() => void>();
let stopListening: (() => void) | undefined;

function onChange(): void {
  scopes = undefined;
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

function read(): ReadonlySet<string> {
  scopes ??= scopesWithDrafts();
  return scopes;
}

/**
 * Gives a test for whether a record has a waiting draft, as for the rows of a list. It follows this
 * tab and others. On the server, no record has one.
 */
export function useWaitingDrafts(user?: string): (key: string) => boolean {
  const waiting = useSyncExternalStore(subscribe, read, () => none);
  return useMemo(() => (key) => waiting.has(scopeOf(key, user)), [waiting, user]);
}
