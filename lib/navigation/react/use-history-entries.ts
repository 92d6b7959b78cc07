"use client";

import { noEntries } from "../browser/entries";
import { entries } from "../navigate";
import { tab } from "../tab";
import type { HistoryEntries } from "../types";
import { useSignal } from "./use-signal";

/** This tab's entries on this site, with their keys, URLs and state, and the current one. */
export function useHistoryEntries(): HistoryEntries {
  return useSignal(() => entries.read(), noEntries, tab.position.changed, entries.stateChanged);
}
