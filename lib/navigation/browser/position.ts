import { Signal } from "../core/signal";
import { navigationApi } from "./navigation-api";
import { type Entry, Visits } from "./visits";

/** A stored format, kept in `history.state.__entry`. */
type Stamp = [index: number, key: string];
type StampedState = { __entry: Stamp };

const unknown: Entry = { index: -1, key: "", href: "" };

/**
 * Where the tab stands in its history. Every entry is stamped with an index and a key, as that is
 * the only way to tell, without the Navigation API, how far a traversal went.
 */
export class Position {
  readonly visits = new Visits();
  /** After `shown` has changed or been rewritten, and before React changes the page for it. */
  readonly changed = new Signal();
  /** The entry in the address bar. */
  address: Entry = unknown;
  /** The entry whose page is on screen. The two differ from a traversal until its commit. */
  shown: Entry = unknown;
  /** How many entries this document has added. Each one cuts off those that were ahead. */
  added = 0;

  private shownState: StampedState = { __entry: [unknown.index, unknown.key] };
  private replaceState?: History["replaceState"];

  /** False on the server, in a unit test, and in an app that lacks `instrumentation.ts`. */
  get isKnown(): boolean {
    return this.shown !== unknown;
  }

  get isMidTraversal(): boolean {
    return this.address.key !== this.shown.key;
  }

  /** To be called before `history` is wrapped. */
  start(): void {
    this.replaceState = history.replaceState.bind(history);
    this.visits.load();
    if (!history.state?.__entry) this.shownState = { __entry: this.newStamp(history.length) };
    this.readAddress();

    // After a page load, the visits go on only if the user came from where they end.
    const { index, key } = this.address;
    const isReturn = this.visits.at(index)?.key === key;
    const isNextPage = this.visits.at(index - 1)?.href === document.referrer;
    if (!isReturn && !isNextPage) this.visits.endAt(index - 1);
    this.showAddress();
  }

  /**
   * Reads the address, and mends an entry that has no stamp: a `#hash` made it, or a script nulled
   * its state. It gets the rest of the state back too, or Next would ignore a traversal to it.
   */
  readAddress({ isNewEntry }: { isNewEntry?: boolean } = {}): Stamp {
    if (!history.state?.__entry) {
      const __entry = isNewEntry ? this.newStamp(this.address.index + 1) : this.shownState.__entry;
      this.replaceState?.({ ...this.shownState, ...history.state, __entry }, "");
    }
    const stamp: Stamp = history.state.__entry;
    this.setAddress(stamp);
    return stamp;
  }

  /** The page for the address is on screen. */
  showAddress(state: StampedState = history.state): void {
    this.shown = this.address;
    this.shownState = state;
    this.visits.record(this.shown);
    this.changed.emit();
  }

  rememberScroll(): void {
    if (!this.isMidTraversal) this.visits.record({ ...this.shown, top: scrollY });
  }

  /** Stamps the state of a `pushState` or `replaceState`, which `write` then makes. */
  stamp(kind: "push" | "replace", state: object | null, write: (state: object) => void): void {
    const current = this.readAddress();
    if (kind === "push") this.rememberScroll();
    const __entry = kind === "push" ? this.newStamp(this.address.index + 1) : current;
    const stamped = { ...state, __entry };
    write(stamped);
    this.setAddress(__entry);
    this.showAddress(stamped);
  }

  /** A new entry has just cut the one on screen out of the history. It becomes that entry. */
  reclaim(): void {
    const [, key] = this.shownState.__entry;
    const stamped = { ...this.shownState, __entry: this.newStamp(this.address.index + 1, key) };
    this.replaceState?.(stamped, "", this.shown.href);
    this.setAddress(stamped.__entry);
    this.showAddress(stamped);
  }

  /** Undoes writes that moved the address ahead of the page. An entry that they added is a twin. */
  rewindTo(entry: Entry): void {
    this.replaceState?.(history.state, "", entry.href);
    this.readAddress();
    this.visits.record(this.address);
    this.shown = entry;
    this.shownState = { ...this.shownState, __entry: [entry.index, entry.key] };
    this.changed.emit();
  }

  /** `history.state` holds copies of what was written. Until the next write, it has the originals. */
  lendOriginalState(): void {
    this.readAddress();
    Object.assign(history.state, this.shownState);
  }

  private setAddress([index, key]: Stamp): void {
    this.address = { index, key: navigationApi?.currentEntry.key ?? key, href: location.href };
    if (!this.isMidTraversal) this.shown = this.address;
  }

  /** A new entry is the last one. */
  private newStamp(index: number, key = `${Math.random()}`): Stamp {
    this.added++;
    this.visits.endAt(index + 1);
    return [index, key];
  }
}
