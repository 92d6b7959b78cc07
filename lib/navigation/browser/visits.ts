// The entries that this tab has shown. Without the Navigation API, nothing else knows them.
import { readStored, tryToStore } from "./storage";

/** One entry of the tab's history. */
export interface Entry {
  index: number;
  key: string;
  href: string;
  /** The window's scroll position when the entry was last on screen. */
  top?: number;
}

/** A stored format: entries at their index modulo `capacity`, where null ends the history. */
const storageName = "navigation.v1.entries";
const capacity = 50;

let slots: Record<number, Entry | null> = {};
let saving: ReturnType<typeof setTimeout> | undefined;

export function at(index: number): Entry | undefined {
  const entry = slots[index % capacity];
  const isOurs = `${entry?.href}`.startsWith(`${location.origin}/`);
  return isOurs && entry?.index === index ? entry : undefined;
}

/** The unbroken run of entries before (-1) or after (1) an index, nearest first. */
export function beside(index: number, step: -1 | 1): Entry[] {
  const entry = at(index + step);
  return entry ? [entry, ...beside(entry.index, step)] : [];
}

export function record(entry: Entry): void {
  const known = at(entry.index);
  slots[entry.index % capacity] = known?.key === entry.key ? { ...known, ...entry } : entry;
  // A little later, so that the new page's first paint does not wait for it.
  clearTimeout(saving);
  saving = setTimeout(save, 100);
}

/** There is no entry of ours at this index, and what lies beyond it is out of reach. */
export function endAt(index: number): void {
  slots[index % capacity] = null;
}

function load(): void {
  slots = readStored(storageName);
}

function save(): void {
  clearTimeout(saving);
  tryToStore(storageName, slots);
}

/** Carries them over reloads and page loads. */
export function start(): void {
  load();
  addEventListener("pagehide", save);
  // Other documents have added to them while this one was in the back/forward cache.
  addEventListener("pageshow", ({ persisted }) => persisted && load());
}
