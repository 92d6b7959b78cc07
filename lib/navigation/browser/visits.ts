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

/** The entries that this tab has shown. Without the Navigation API, nothing else knows them. */
export class Visits {
  private slots: Record<number, Entry | null> = {};

  at(index: number): Entry | undefined {
    const entry = this.slots[index % capacity];
    const isOurs = `${entry?.href}`.startsWith(`${location.origin}/`);
    return isOurs && entry?.index === index ? entry : undefined;
  }

  /** The unbroken run of entries before (-1) or after (1) an index, nearest first. */
  beside(index: number, step: -1 | 1): Entry[] {
    const entry = this.at(index + step);
    return entry ? [entry, ...this.beside(entry.index, step)] : [];
  }

  record(entry: Entry): void {
    const known = this.at(entry.index);
    this.slots[entry.index % capacity] = known?.key === entry.key ? { ...known, ...entry } : entry;
  }

  /** There is no entry of ours at this index, and what lies beyond it is out of reach. */
  endAt(index: number): void {
    this.slots[index % capacity] = null;
  }

  load(): void {
    this.slots = readStored(storageName);
  }

  save(): void {
    tryToStore(storageName, this.slots);
  }
}
