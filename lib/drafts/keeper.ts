// One form's ledger, with the parts that feed it and follow it. A guarded form and `useDraft` extend it.
//
// The user's act → `reader` → `step(ledger, event)` → `shelf`, which is storage, and `offers`.
import { type Fields, matches, type Source, type SourceOwner } from "@/lib/fields";
import { currentAct, hearActs, restSoon } from "./acts";
import {
  type Batch,
  type Change,
  type Edit,
  type Ledger,
  type LedgerEvent,
  liveEdits,
  step,
  type Verdict,
  valuesOf,
} from "./ledger";
import { leaveBehind, resume } from "./left-behind";
import { Offers } from "./offers";
import { verdictOfRun } from "./outcome";
import { Reader } from "./reader";
import { Secrets } from "./secrets";
import { Shelf } from "./shelf";
import { type DraftVersion, newId, type User, userOf } from "./storage";
import type { DraftActions, DraftOffer, DraftState, KeeperOptions } from "./types";
import type { View } from "./use-keeper";
import { type Remount, Writer } from "./writer";

/** What React is to show of a form. Most keys leave it as it is, and so render nothing. */
export interface Shown {
  draft: DraftState<object>;
  dirty: boolean;
  /** What is left to do once this has rendered. It is emptied as that is done. */
  due?: (() => void)[];
}

/** Not put off by further typing, so a crash in mid-sentence costs at most this much. */
const writeDelay = 300;

export abstract class Keeper<Options extends KeeperOptions = KeeperOptions> implements SourceOwner {
  abstract readonly view: View<Shown>;
  ledger: Ledger = [];
  /** It is still there while `<Activity>` hides the form. */
  element?: HTMLFormElement;
  user: User;
  /** The record's version that the text is based on. */
  version?: DraftVersion;
  /** Cancels the next reset of unsaved text. React resets a form after its action, even a failed one. */
  refusesReset = false;
  readonly source: Source;
  readonly reader: Reader = new Reader(this);
  readonly writer: Writer = new Writer(this);
  readonly offers: Offers = new Offers(this);
  readonly shelf: Shelf = new Shelf(this);
  readonly secrets: Secrets = new Secrets(() => this.options);
  #watching?: AbortController;
  #due: Shown["due"];
  #timer?: ReturnType<typeof setTimeout>;
  #saves = 0;
  /** The saves of `clearAfter` that have yet to end. */
  readonly #running = new Set<number>();

  constructor(
    /** None for a form that names no record. Nothing of it is stored. */
    readonly key: string | undefined,
    /** Those of the latest render. */
    public options: Options,
    createSource: (keeper: Keeper<Options>) => Source,
  ) {
    this.user = userOf(options);
    this.version = options.version;
    this.source = createSource(this);
  }

  /** Renders the fields for a write. */
  abstract render(changes: Fields, remount?: Remount): void;
  /** Fields have changed, or a form library has a new `record`. */
  onChanges?(changes: Change[], record?: Fields): void;
  /** A draft has been written into the form. */
  onRestore?(offer: DraftOffer<object>): void;
  /** The user has pressed something, anywhere in the page. */
  onPress?(event: Event): void;
  /** Whether the app's record has these values. */
  recordHas?(values: Fields): boolean;
  /** What the app itself says is unsaved. */
  saysDirty?(): boolean | undefined;

  readonly isDirty = (): boolean => this.reader.hasUnreadInput || this.live.length > 0;
  readonly isUsed = (name: string): boolean => this.reader.used.has(name);
  readonly isCancelling = (): boolean => currentAct()?.kind === "cancel";
  readonly onChange = (): void => void restSoon([this.reader]);

  readonly actions: DraftActions = {
    isDirty: () => this.saysDirty?.() ?? this.isDirty(),
    restore: () => this.offers.state().offer?.restore(),
    dismiss: () => this.writer.dismiss(this.offers.waiting().flat()),
    dropUnplaced: () => this.writer.dismiss(this.editsOf(this.writer.restored)),
    // The app then puts the saved values back, by whatever means. That is no edit.
    clear: () => this.writer.dropLive(),
    clearAfter: (run) => this.clearAfter(run),
  };

  get live(): Edit[] {
    return liveEdits(this.ledger);
  }

  get isShown(): boolean {
    return this.#watching !== undefined;
  }

  editsOf(batch: Batch | undefined): Edit[] {
    return this.ledger.filter((edit) => edit.batch.id === batch?.id);
  }

  newBatch(): Batch {
    const recovers = this.options.recover !== false;
    return { id: newId(), savedAt: Date.now(), about: this.shelf.about, recovers };
  }

  /** Fields as the app gets them. */
  toValues(fields: Fields): object {
    return this.source.toValues(fields);
  }

  /** Whether this save has yet to end, or with none, any. */
  isRunning(save?: number): boolean {
    return save ? this.#running.has(save) : this.#running.size > 0;
  }

  /** Takes what the latest render had. The form may appear, or be replaced, in any. */
  update(options: Options, { due }: Shown): void {
    const element = options.form.current;
    const before = this.user;
    const user = userOf(options);
    this.options = options;
    if (element !== this.element) this.detach();
    if (element && !this.isShown) {
      this.#watching = new AbortController();
      this.attach(element, this.#watching.signal);
    }
    // A user who becomes unknown has only lost their session, and the text stays theirs.
    if (user !== before && (user || user === null)) {
      if (before) this.handOver();
      this.user = user;
      this.shelf.open();
    }
    this.onChange();
    // The app's `data` may have changed.
    if (this.ledger.length > 0) this.#flushSoon();
    // Not within React's commit, where a controlled field would not take an event at once.
    queueMicrotask(() => {
      if (due === this.#due && this.isShown) due?.pop()?.();
    });
  }

  afterRender(run: () => void): void {
    this.#due = [run];
    this.view.publish();
  }

  /** Follows the form until the signal is aborted. */
  protected attach(element: HTMLFormElement, signal: AbortSignal): void {
    const isFirst = !this.element;
    this.element = element;
    this.source.watch(element, signal);
    hearActs(element, this.reader, signal);
    this.reader.start();
    this.shelf.watch(signal);
    if (isFirst) resume(this);
    this.view.publish();

    const flushAll = (): void => {
      this.reader.look();
      this.flush();
    };
    const refuseReset = (event: Event): void => {
      if (event.target !== element || !event.isTrusted) return;
      this.reader.look();
      if (this.refusesReset && this.isDirty()) {
        event.preventDefault();
        // Some widgets reset themselves at the event, whether or not it is cancelled.
        event.stopPropagation();
      }
      this.refusesReset = false;
    };
    document.addEventListener("visibilitychange", flushAll, { signal });
    addEventListener("pagehide", flushAll, { signal });
    document.addEventListener("reset", refuseReset, { capture: true, signal });
  }

  detach(): void {
    const watching = this.#watching;
    if (!watching) return;
    this.reader.look();
    this.#watching = this.writer.undo = undefined;
    this.flush();
    watching.abort();
  }

  /** Another user has come. The last one's text stays in their drafts, and leaves the form. */
  protected handOver(): void {
    this.reader.endAct();
    const bases = valuesOf(this.live, "base");
    this.shelf.close();
    this.ledger = [];
    this.writer.stop();
    this.writer.write(bases);
  }

  dispatch(event: LedgerEvent): void {
    const before = new Set(this.ledger.filter(({ state }) => state !== "live"));
    this.ledger = step(this.ledger, event);
    // Text that leaves the form is stored at once.
    const hasMoved = this.ledger.some((edit) => edit.state !== "live" && !before.delete(edit));
    if (hasMoved || before.size > 0) queueMicrotask(() => this.#timer && this.flush());
    this.#flushSoon();
    this.view.publish();
  }

  /** Takes changes of the fields. `record` is a form library's, if it has a new one. */
  take(changes: Change[], record?: Fields): void {
    const { writer, element } = this;
    // A search form holds nothing to lose.
    if (element && matches(element, "[role=search]")) return;
    const restored = changes.some(({ name }) => writer.isRestoring(name)) && writer.restored;
    if (record) writer.giveWay();
    if (!writer.isChecking && changes.some(({ by }) => by !== "app")) writer.undo = undefined;
    this.offers.isTyping = changes.some(({ by }) => by === "typing");
    this.dispatch({ type: "changed", changes, batch: restored || this.newBatch() });
    this.observe();
    this.onChanges?.(changes, record);
  }

  observe(): void {
    this.dispatch({ type: "observed", now: this.reader.now });
  }

  /** Tags the live edits as those of a new save, and gives its id. */
  send(): number {
    this.reader.endAct();
    this.writer.giveWay();
    this.writer.undo = undefined;
    this.offers.isTyping = false;
    this.dispatch({ type: "sent", save: ++this.#saves });
    return this.#saves;
  }

  judge(save: number, verdict: Verdict): void {
    this.reader.look();
    this.dispatch({ type: "judged", save, verdict, batch: this.newBatch() });
    this.shelf.isTaken ||= verdict !== "failed";
    if (verdict !== "failed") this.writer.missing = undefined;
    this.observe();
    this.flush();
  }

  /** Keeps only a quiet copy of the live edits, as they are probably saved or not wanted. */
  setAside(): void {
    this.judge(this.send(), "likely");
  }

  /** Makes storage agree with the ledger. */
  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.shelf.save();
    if (!this.isShown) leaveBehind(this);
    this.view.publish();
  }

  #flushSoon(): void {
    this.#timer ??= setTimeout(() => this.flush(), writeDelay);
  }

  protected async clearAfter<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    const save = this.send();
    this.#running.add(save);
    this.flush();
    this.refusesReset = this.saysDirty?.() === undefined;
    const result = (async () => run())();
    const verdict = await verdictOfRun(result, this.options);
    this.#running.delete(save);
    this.judge(save, verdict);
    return result;
  }

  protected shown(): Shown {
    return { draft: this.offers.state(), dirty: this.live.length > 0, due: this.#due };
  }
}
