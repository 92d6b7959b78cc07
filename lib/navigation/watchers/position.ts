// Where the tab stands in its history. Every entry is stamped with an index and a key, as that is
// the only way to tell, without the Navigation API, how far a traversal went.
import { current, finish, notify } from "../store/machine";
import { navigationApi } from "./navigation-api";

export interface Position {
  index: number;
  key: string;
  href: string;
  /** The scroll position when the entry was last on screen. */
  top?: number;
}

/** Kept in `history.state.__entry`. This is a stored format. */
type Stamp = [index: number, key: string];

/** The entries that this document has shown, at their index modulo 50. Null ends the history. */
export const slots: (Position | null)[] = [];
export const slotOf = (index: number): number => index % 50;

/** The entry at which this document was loaded. */
export let landing: Position;
/** The entry in the address bar. */
export let address: Position;
/** The entry whose page is on screen. The two differ from a traversal until its commit. */
export let shown: Position;
/** Whether a traversal is being undone. */
export let returning: boolean;

let shownState: { __entry: Stamp };
let replaceState: History["replaceState"];

export function remember(): void {
  if (shown === address) slots[slotOf(shown.index)] = { ...shown, top: scrollY };
}

function stampAfter(index: number): Stamp {
  slots[slotOf(index + 2)] = null;
  return [index + 1, `${Math.random()}`];
}

/**
 * Reads the address, and mends an entry that has no stamp: a `#hash` anchor made it, or a script
 * nulled its state. It gets Next's keys back too, or Next would ignore a traversal to it.
 */
export function readAddress(isNew?: boolean): void {
  if (!history.state?.__entry) {
    const __entry = isNew ? stampAfter(address.index) : shownState.__entry;
    replaceState({ ...shownState, ...history.state, __entry }, "");
  }
  const [index, key] = history.state.__entry;
  address = { index, key: navigationApi?.currentEntry.key ?? key, href: location.href };
  if (address.key === shown?.key) shown = address;
}

export function showAddress(): void {
  shown = address;
  shownState = history.state;
  remember();
  notify();
}

export function traverseTo({ index, key }: Position): void {
  // The promise rejects when another navigation wins, which the watchers see for themselves.
  if (navigationApi) navigationApi.traverseTo(key).committed.catch(() => {});
  else history.go(index - address.index);
}

/** Brings the address back to the entry on screen. `returning` tells when that is done. */
export function returnToShown(): void {
  returning = address !== shown;
  if (returning) traverseTo(shown);
  notify();
}

/** Wraps whatever `pushState` and `replaceState` are by now. */
export function wrapHistory(
  wrapper: (
    write: (state: unknown) => void,
    state: History["state"],
    url: unknown,
    push: boolean,
  ) => void,
): void {
  for (const method of ["pushState", "replaceState"] as const) {
    const write = history[method].bind(history);
    history[method] = (state, title, url) =>
      wrapper((written) => write(written, title, url), state, url, method === "pushState");
  }
}

export function watchPosition(): void {
  replaceState = history.replaceState.bind(history);
  if (!history.state?.__entry) shownState = { __entry: stampAfter(history.length - 1) };
  readAddress();
  showAddress();
  landing = shown;

  wrapHistory((write, state, _url, push) => {
    // A replace now would overwrite the entry that the tab is only passing through.
    if (returning && !push) return;
    readAddress();
    remember();
    write({ ...state, __entry: push ? stampAfter(address.index) : history.state.__entry });
    readAddress();
    showAddress();
    if (returning) returnToShown();
    // No transition is announced for an action's redirect, so this is its commit.
    if (current?.redirect) finish(current);
  });
}
