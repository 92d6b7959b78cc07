"use client";

import { useStore } from "./bindings";
import { readPositions } from "./history/entries";
import { readStates, stateVersion } from "./history/entry-state";
import type { HistoryEntries } from "./types";
import { type Position, shown } from "./watchers/position";

const none: HistoryEntries = { entries: [], current: undefined, index: -1 };
let snapshot = none;
let readFor: Position;
let readVersion: number;

function read(): HistoryEntries {
  if (shown && (readFor !== shown || readVersion !== stateVersion)) {
    readFor = shown;
    readVersion = stateVersion;
    const states = readStates();
    const entries = readPositions().map(({ key, href }) => ({
      key,
      url: new URL(href),
      state: states[key],
    }));
    const index = entries.findIndex(({ key }) => key === shown.key);
    const latest = { entries, current: entries[index], index };
    // Next rewrites the current entry often, mostly with no change.
    if (JSON.stringify(latest) !== JSON.stringify(snapshot)) snapshot = latest;
  }
  return snapshot;
}

/** This tab's entries on this site, with their keys, URLs and state, and the current one. */
export function useHistoryEntries(): HistoryEntries {
  return useStore(read, none);
}
