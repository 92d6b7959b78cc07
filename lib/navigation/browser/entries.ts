// This tab's history entries on this site, and the state that the app keeps with them.

import { Signal } from "../core/signal";
import type { HistoryEntries } from "../types";
import { navigationApi } from "./navigation-api";
import * as position from "./position";
import { readStored } from "./storage";
import type { Entry } from "./visits";
import * as visits from "./visits";

/**
 * A stored format: `navigate()`'s state, by history key. Next rewrites `history.state`, and that
 * shows only the current entry anyway.
 */
const storageName = "navigation.v1.state";

export const noEntries: HistoryEntries = { entries: [], current: undefined, index: -1 };

export const stateChanged: Signal = new Signal();
let snapshot = noEntries;
/** The entry on screen when the snapshot was made. Undefined once it is out of date. */
let snapshotAt: Entry | undefined;

/** Those that adjoin the one on screen, oldest first. */
export function list(): Entry[] {
  const shown = position.shown;
  if (!navigationApi) {
    return [...visits.beside(shown.index, -1).reverse(), shown, ...visits.beside(shown.index, 1)];
  }
  const entries = navigationApi.entries();
  const offset = shown.index - entries.findIndex(({ key }) => key === shown.key);
  // A page that hides its referrer hides its URL here too.
  return entries
    .filter(({ url }) => url)
    .map(({ index, key, url }) => ({ index: offset + index, key, href: url }));
}

/** The same object for as long as nothing has changed. */
export function read(): HistoryEntries {
  const shown = position.shown;
  if (!position.isKnown() || snapshotAt === shown) return snapshot;
  snapshotAt = shown;

  const states = readStored(storageName);
  const entries = list().map(({ key, href }) => ({
    key,
    url: new URL(href),
    state: states[key],
  }));
  const index = entries.findIndex(({ key }) => key === shown.key);
  const latest = { entries, current: entries[index], index };
  // Next rewrites the current entry often, mostly with no change.
  if (JSON.stringify(latest) !== JSON.stringify(snapshot)) snapshot = latest;
  return snapshot;
}

export function hasState(key: string): boolean {
  return key in readStored(storageName);
}

/** Stores a copy, and drops the state of entries that are gone. Throws if it cannot. */
export function setState(key: string, state: unknown): void {
  const states = readStored(storageName);
  const kept = Object.fromEntries(list().map((entry) => [entry.key, states[entry.key]]));
  try {
    sessionStorage[storageName] = JSON.stringify({ ...kept, [key]: state }, onlyJson);
  } catch (error) {
    throw new TypeError(`The state cannot be stored: ${(error as Error).message}`);
  }
  snapshotAt = undefined;
  stateChanged.emit();
}

/** A replacer that refuses what would not come back from JSON as it went in. */
function onlyJson(this: Record<string, unknown>, key: string, json: unknown): unknown {
  const value = this[key];
  const plainKinds: unknown[] = [Object, Array, String, Boolean, undefined];
  if (plainKinds.includes(value?.constructor) || Number.isFinite(value)) return json;
  throw new TypeError(`${key ? `"${key}"` : "it"} is not JSON data`);
}
