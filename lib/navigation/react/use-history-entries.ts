"use client";

import * as entries from "../browser/entries";
import * as position from "../browser/position";
import type { HistoryEntries } from "../types";
import { useSignal } from "./use-signal";

/** This tab's entries on this site, with their keys, URLs and state, and the current one. */
export function useHistoryEntries(): HistoryEntries {
  return useSignal(entries.read, entries.noEntries, position.changed, entries.stateChanged);
}
