// Where the tab stands in its history. Every entry is stamped with an index and a key, as that is
// the only way to tell, without the Navigation API, how far a traversal went.
import { current, finish, notify } from "../store/machine";
import { navigationApi } from "./navigation-api";

export interface Position {
  index: number;
  key: string;
  href: string;
}

/** Kept in `history.state.__entry`. This is a stored format. */
type Stamp = [index: number, key: string];

/** The last 50 entries are remembered in sessionStorage, one to a slot. This is a stored format. */
export type Slot = Position & { top: number };
export const slotName = (index: number): string => `navigation.v1.${index % 50}`;

/** The entry in the address bar. */
export let address: Position;
/** The entry whose page is on screen. The two differ from a traversal until its commit. */
export let shown: Position;
/** Set while a traversal is being undone: what to do once that is done. */
export let returning: (() => void)[] | undefined;

let shownState: { __entry: Stamp };
let replaceState: History["replaceState"];

/** Storage may be blocked or full, or hold garbage. The guard needs only the stamps. */
export function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {}
}

export const readSlot = (index: number): Slot | undefined =>
  stored((storage) => JSON.parse(storage[slotName(index)]));

/** Saves the slot of the entry on screen, scroll position included. */
export function remember(): void {
  if (shown === address) {
    stored((storage) => {
      storage[slotName(shown.index)] = JSON.stringify({ ...shown, top: scrollY });
    });
  }
}

function stampAfter(index: number): Stamp {
  // A new entry ends the history; the empty slot after it says so.
  stored((storage) => delete storage[slotName(index + 2)]);
  return [index + 1, Math.random().toString(36).slice(2)];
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

/** Brings the address back to the entry on screen, and then calls `done`. */
export function returnToShown(done?: () => void): void {
  const waiting = returning ?? [];
  const start = !done || !returning;
  if (done) waiting.push(done);
  if (address === shown) {
    returning = undefined;
    for (const resume of waiting) resume();
  } else {
    returning = waiting;
    if (start) traverseTo(shown);
  }
}

export function watchPosition(): void {
  replaceState = history.replaceState.bind(history);
  if (!history.state?.__entry) {
    const previous = history.length - 1;
    shownState = { __entry: stampAfter(previous) };
    // The slot before this one describes the previous entry only if the user came from there.
    if (readSlot(previous)?.href !== document.referrer) {
      stored((storage) => delete storage[slotName(previous)]);
    }
  }
  readAddress();
  showAddress();

  for (const method of ["pushState", "replaceState"] as const) {
    const write = history[method].bind(history);
    history[method] = (state, title, url) => {
      const push = method === "pushState";
      // A replace now would overwrite the entry that the tab is only passing through.
      if (returning && !push) return;
      readAddress();
      remember();
      const __entry = push ? stampAfter(address.index) : history.state.__entry;
      write({ ...state, __entry }, title, url);
      readAddress();
      showAddress();
      if (returning) returnToShown();
      // No transition is announced for an action's redirect, so this is its commit.
      if (current?.redirect) finish(current);
    };
  }
}
