// Where the tab stands in its history. Every entry is stamped with an index and a key, as that is
// the only way to tell, without the Navigation API, how far a traversal went.
import { Signal } from "../core/signal";
import { navigationApi } from "./navigation-api";
import type { Entry } from "./visits";
import * as visits from "./visits";

/** A stored format, kept in `history.state.__entry`. */
type Stamp = [index: number, key: string];
type StampedState = { __entry: Stamp };

const unknown: Entry = { index: -1, key: "", href: "" };

/** After `shown` has changed or been rewritten, and before React changes the page for it. */
export const changed: Signal = new Signal();
/** The entry in the address bar. */
export let address: Entry = unknown;
/** The entry whose page is on screen. The two differ from a traversal until its commit. */
export let shown: Entry = unknown;
/** How many entries this document has added. Each one cuts off those that were ahead. */
export let added: number = 0;

let shownState: StampedState;
let replaceState: History["replaceState"];

/** False on the server, in a unit test, and in an app that lacks `instrumentation.ts`. */
export function isKnown(): boolean {
  return shown !== unknown;
}

export function isMidTraversal(): boolean {
  return address.key !== shown.key;
}

/** To be called before `history` is wrapped. */
export function start(): void {
  replaceState = history.replaceState.bind(history);
  visits.start();
  if (!history.state?.__entry) shownState = { __entry: newStamp(history.length) };
  readAddress();

  // After a page load, the visits go on only if the user came from where they end.
  const { index, key } = address;
  const isReturn = visits.at(index)?.key === key;
  const isNextPage = visits.at(index - 1)?.href === document.referrer;
  if (!isReturn && !isNextPage) visits.endAt(index - 1);
  showAddress();
}

/**
 * Reads the address, and mends an entry that has no stamp: a `#hash` made it, or a script nulled
 * its state. It gets the rest of the state back too, or Next would ignore a traversal to it.
 */
export function readAddress({ isNewEntry }: { isNewEntry?: boolean } = {}): Stamp {
  if (!history.state?.__entry) {
    const __entry = isNewEntry ? newStamp(address.index + 1) : shownState.__entry;
    replaceState({ ...shownState, ...history.state, __entry }, "");
  }
  const stamp: Stamp = history.state.__entry;
  setAddress(stamp);
  return stamp;
}

/** The page for the address is on screen. */
export function showAddress(state: StampedState = history.state): void {
  shown = address;
  shownState = state;
  visits.record(shown);
  changed.emit();
}

export function rememberScroll(): void {
  if (!isMidTraversal()) visits.record({ ...shown, top: scrollY });
}

/** Stamps the state of a `pushState` or `replaceState`, which `write` then makes. */
export function stamp(
  kind: "push" | "replace",
  state: object | null,
  write: (state: object) => void,
): void {
  const current = readAddress();
  if (kind === "push") rememberScroll();
  const __entry = kind === "push" ? newStamp(address.index + 1) : current;
  const stamped = { ...state, __entry };
  write(stamped);
  setAddress(__entry);
  showAddress(stamped);
}

/** A new entry has just cut the one on screen out of the history. It becomes that entry. */
export function reclaim(): void {
  const [, key] = shownState.__entry;
  const stamped = { ...shownState, __entry: newStamp(address.index + 1, key) };
  replaceState(stamped, "", shown.href);
  setAddress(stamped.__entry);
  showAddress(stamped);
}

/** Undoes writes that moved the address ahead of the page. An entry that they added is a twin. */
export function rewindTo(entry: Entry): void {
  replaceState(history.state, "", entry.href);
  readAddress();
  visits.record(address);
  shown = entry;
  shownState = { ...shownState, __entry: [entry.index, entry.key] };
  changed.emit();
}

/** `history.state` holds copies of what was written. Until the next write, it has the originals. */
export function lendOriginalState(): void {
  readAddress();
  Object.assign(history.state, shownState);
}

function setAddress([index, key]: Stamp): void {
  address = { index, key: navigationApi?.currentEntry.key ?? key, href: location.href };
  if (!isMidTraversal()) shown = address;
}

/** A new entry is the last one. */
function newStamp(index: number, key = `${Math.random()}`): Stamp {
  added++;
  visits.endAt(index + 1);
  return [index, key];
}
