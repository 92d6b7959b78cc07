// One form's ledger, with the parts that feed it and follow it.
//
// The user's act → `reader` → `step(ledger, event)` → `shelf`, which is storage, and `offers`.
import { type Fields, isEmpty, matches, type Source, type SourceOwner, same } from "@/lib/fields";
import { currentAct, hearActs } from "./acts";
import {
  type Change,
  type Edit,
  type Ledger,
  type LedgerEvent,
  liveBatch,
  liveEdits,
  step,
  type Verdict,
  valuesOf,
} from "./ledger";
import { Offers } from "./offers";
import { Reader } from "./reader";
import { Secrets } from "./secrets";
import { type Entry, Shelf } from "./shelf";
import { newBatch, type User, userOf } from "./storage";
import type { DraftOffer, KeeperOptions } from "./types";
import { type Remount, Writer } from "./writer";

export interface KeeperOwner extends Partial<Pick<SourceOwner, "onFold" | "onSubmit">> {
  options: () => KeeperOptions;
  /** Renders the fields for a write, and then calls the writer's `finish`. */
  render: (changes: Fields, remount: Remount | undefined) => void;
  /** What there is to show may have changed. */
  onChange: () => void;
  /** Fields have changed, or a form library has a new `record`. */
  onChanges?: (changes: Change[], record: Fields | undefined) => void;
  /** A draft is about to be written into the form, and has been. */
  onRestore?: (offer: DraftOffer<object>) => void;
  afterRestore?: (offer: DraftOffer<object>) => void;
  /** Another user has come, and the form starts again. */
  onHandOver?: () => void;
  /** Whether the app's record has these values. */
  recordHas?: (values: Fields) => boolean;
  /** Fields as the app gets them, if not as the source gives them. */
  toValues?: (fields: Fields) => object;
  isRunning?: (save: number) => boolean;
  saysUnsaved?: () => boolean;
}

/** Not put off by further typing, so a crash in mid-sentence costs at most this much. */
const writeDelay = 300;

/** By draft key, the form that has last gone. Its model, and so its text, may outlive it. */
const leftBehind = new Map<string | undefined, { user: User; batches: Map<string, Edit[]> }>();

export class Keeper {
  ledger: Ledger = [];
  /** None while the form is not shown. */
  form?: HTMLFormElement;
  readonly source: Source;
  readonly reader: Reader = new Reader(this);
  readonly writer: Writer = new Writer(this);
  readonly offers: Offers = new Offers(this);
  readonly shelf: Shelf = new Shelf(this);
  readonly secrets: Secrets = new Secrets(() => this.options());
  readonly options: () => KeeperOptions;
  user: User;
  /** Cancels the next reset of unsaved text. React resets a form after its action, even a failed one. */
  refusesReset = false;
  private saves = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private isDue = false;
  private isOpen = false;

  constructor(
    /** None for a form that names no record. Nothing of it is stored. */
    readonly key: string | undefined,
    readonly owner: KeeperOwner,
    createSource: (owner: SourceOwner) => Source,
  ) {
    this.options = owner.options;
    this.user = userOf(owner.options());
    const { used, lookSoon } = this.reader;
    this.source = createSource({
      isUsed: (name) => used.has(name),
      // Escape cancels a cell's editor.
      keeps: () => currentAct()?.kind !== "cancel",
      onChange: lookSoon,
      onFold: (names) => owner.onFold?.(names),
      onSubmit: (ended) => owner.onSubmit?.(ended),
    });
  }

  readonly isDirty = (): boolean => this.reader.hasUnreadInput || liveEdits(this.ledger).length > 0;

  /** Follows the form until the result is called. */
  attach(form: HTMLFormElement): () => void {
    this.form = form;
    const stops = [this.source.watch(form), hearActs(form, this.reader)];
    this.reader.start();
    stops.push(this.shelf.watch());
    if (!this.isOpen) this.resume();
    this.isOpen = true;

    const listening = new AbortController();
    const { signal } = listening;
    const flushAll = (): void => {
      this.reader.look();
      this.flush();
    };
    document.addEventListener("visibilitychange", flushAll, { signal });
    addEventListener("pagehide", flushAll, { signal });
    document.addEventListener("reset", this.onReset, { capture: true, signal });
    return () => {
      this.reader.look();
      this.form = this.writer.undo = undefined;
      this.flush();
      for (const stop of stops) stop();
      listening.abort();
    };
  }

  private readonly onReset = (event: Event): void => {
    if (event.target !== this.form || !event.isTrusted) return;
    this.reader.look();
    const { refusesReset } = this;
    this.refusesReset = false;
    if (!refusesReset || !this.isDirty()) return;
    event.preventDefault();
    // Some widgets reset themselves at the event, whether or not it is cancelled.
    event.stopPropagation();
  };

  /** Takes what the latest render had. */
  update(): void {
    const [before, user] = [this.user, userOf(this.options())];
    // A user who becomes unknown has only lost their session, and the text stays theirs.
    const isAnother = user !== before && (user || user === null);
    if (isAnother && before) this.handOver();
    if (isAnother) {
      this.user = user;
      this.shelf.open();
    }
    this.reader.lookSoon();
    // The app's `data` may have changed.
    if (this.ledger.length > 0) this.flushSoon();
  }

  dispatch(event: LedgerEvent): void {
    const before = this.ledger.filter(({ state }) => state !== "live");
    this.ledger = step(this.ledger, event);
    const after = this.ledger.filter(({ state }) => state !== "live");
    // Text that leaves the form is stored at once.
    const hasMoved =
      before.length !== after.length || after.some((edit, at) => edit !== before[at]);
    if (hasMoved && !this.isDue) queueMicrotask(() => this.isDue && this.flush());
    this.isDue ||= hasMoved;
    this.flushSoon();
    this.owner.onChange();
  }

  /** Takes changes of the fields. `record` is a form library's, if it has a new one. */
  take(changes: Change[], record?: Fields): void {
    const { writer, offers, owner, form } = this;
    // A search form holds nothing to lose.
    if (form && matches(form, "[role=search]")) return;
    const isRestoring = changes.some(({ name }) => writer.isRestoring(name));
    const batch = (isRestoring && writer.restored) || newBatch();
    if (record) writer.onAct();
    if (!writer.isChecking && changes.some(({ by }) => by !== "app")) writer.undo = undefined;
    offers.isTyping = changes.some(({ by }) => by === "typing");
    this.dispatch({ type: "changed", changes, batch });
    this.observe();
    owner.onChanges?.(changes, record);
  }

  observe(): void {
    this.dispatch({ type: "observed", now: this.reader.now });
  }

  /** Tags the live edits as those of a new save, and gives its id. */
  send(): number {
    this.reader.endAct();
    this.writer.onAct();
    this.writer.undo = undefined;
    this.offers.isTyping = false;
    this.dispatch({ type: "sent", save: ++this.saves });
    return this.saves;
  }

  judge(save: number, verdict: Verdict): void {
    this.dispatch({ type: "judged", save, verdict, batch: newBatch() });
    this.shelf.isTaken ||= verdict !== "failed";
    if (verdict !== "failed") this.writer.missing = undefined;
    this.observe();
    this.flush();
  }

  /** Keeps only a quiet copy of the live edits, as they are probably saved or not wanted. */
  setAside(): void {
    this.judge(this.send(), "likely");
  }

  /** Brings a deleted batch back, with what was stored beside it. */
  putBack(batch: string, edits: Edit[], entry: Entry): void {
    this.shelf.entries.set(batch, { ...entry, stored: undefined });
    this.dispatch({ type: "found", edits, batch });
  }

  /** Makes storage agree with the ledger. */
  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isDue = false;
    this.shelf.save();
    if (!this.form && this.isOpen) this.leaveBehind();
    this.owner.onChange();
  }

  private flushSoon(): void {
    this.timer ??= setTimeout(() => this.flush(), writeDelay);
  }

  /** The last user's text stays in their drafts, and leaves the form. */
  private handOver(): void {
    this.reader.endAct();
    this.flush();
    const bases = valuesOf(liveEdits(this.ledger), "base");
    this.ledger = [];
    this.shelf.close();
    this.writer.stop();
    this.owner.onHandOver?.();
    this.writer.write(bases);
  }

  private leaveBehind(): void {
    const batches = this.shelf.ownBatches();
    if (batches.size > 0) leftBehind.set(this.key, { user: this.user, batches });
    else leftBehind.delete(this.key);
  }

  /** A model that has outlived its form still has the text, which is as unsaved as it was. */
  private resume(): void {
    const left = this.key === undefined ? undefined : leftBehind.get(this.key);
    const isShown = ({ name, value }: Edit) =>
      !isEmpty(value) && same(this.reader.now.get(name), value);
    for (const [batch, edits] of left?.batches ?? []) {
      const shown = edits.filter(isShown);
      if (shown.length === 0 || this.owner.recordHas?.(valuesOf(shown))) continue;
      const isLive = shown[0]?.batch === liveBatch;
      if (left?.user && left.user !== this.user) {
        if (isLive) this.writer.write(valuesOf(shown, "base"));
      } else if (this.shelf.entries.has(batch) || isLive) {
        const state = this.shelf.entries.get(batch)?.draft.before ? "quiet" : "waiting";
        this.dispatch({
          type: "found",
          batch,
          edits: edits.map((edit) => ({ ...edit, batch, state, sent: [] })),
        });
      }
    }
    this.observe();
  }
}
