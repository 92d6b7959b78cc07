// Where the tab stands in its history. Every entry is stamped with an index and a key, as that is
// the only way to tell, without the Navigation API, how far a traversal went.
import { notify } from "../store/machine";
import { navigationApi } from "./navigation-api";

export interface Position {
  index: number;
  key: string;
  href: string;
}

type Stamp = [index: number, key: string];

/** The last entries are remembered in sessionStorage, one to a slot. This is a stored format. */
export type Slot = [index: number, key: string, href: string, scrollY: number];
export const slotCount = 50;
export const slotName = (index: number): string => `navigation.v1.${index % slotCount}`;

/** The entry in the address bar. */
export let address: Position;
/** The entry whose page is on screen. The two differ from a traversal until its commit. */
export let shown: Position;
/** Set while a traversal is being undone: what to do once that is done. */
export let returning: (() => void)[] | undefined;

let stamp: Stamp;
let lastState: object | undefined;
let replaceState: History["replaceState"];

function store(write: (storage: Storage) => unknown): void {
  try {
    write(sessionStorage);
  } catch {
    // Blocked or full. The guard needs only the stamps.
  }
}

/** Saves the slot of the entry on screen, scroll position included. */
export function remember(): void {
  const slot: Slot = [shown.index, shown.key, shown.href, scrollY];
  if (shown === address) {
    store((storage) => storage.setItem(slotName(shown.index), JSON.stringify(slot)));
  }
}

function newStamp(index: number): Stamp {
  // A new entry ends the history; the empty slot after it says so.
  store((storage) => storage.removeItem(slotName(index + 1)));
  return [index, Math.random().toString(36).slice(2)];
}

/**
 * Mends an entry that has no stamp: a `#hash` anchor made it, or a script nulled its state. It
 * gets Next's keys back too, without which Next would ignore a traversal to it.
 */
export function mend(isNew?: boolean): void {
  if (history.state?.__entry) return;
  const __entry = isNew ? newStamp(stamp[0] + 1) : stamp;
  replaceState({ ...lastState, ...history.state, __entry }, "");
}

export function readAddress(): void {
  lastState = history.state;
  stamp = history.state.__entry;
  const key = navigationApi?.currentEntry.key ?? stamp[1];
  address = { index: stamp[0], key, href: location.href };
}

export function showAddress(): void {
  shown = address;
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
  if (address.key === shown.key) {
    shown = address;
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
    stamp = newStamp(history.length);
    // The slot before this one describes the previous entry only if the user came from there.
    store((storage) => {
      const previous = slotName(history.length - 1);
      if (!storage[previous].includes(`"${document.referrer}"`)) storage.removeItem(previous);
    });
  }
  mend();
  readAddress();
  shown = address;

  for (const method of ["pushState", "replaceState"] as const) {
    const write = history[method].bind(history);
    history[method] = (state, title, url) => {
      const push = method === "pushState";
      // A replace now would overwrite the entry that the tab is only passing through.
      if (returning && !push) return;
      if (push) {
        mend();
        remember();
      }
      write({ ...state, __entry: push ? newStamp(stamp[0] + 1) : stamp }, title, url);
      readAddress();
      showAddress();
      if (returning) returnToShown();
    };
  }
}
