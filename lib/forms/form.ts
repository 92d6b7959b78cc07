// A guarded form: its keeper, with the parts that follow its saves and render its fields.
import {
  type Change,
  type DraftOffer,
  Keeper,
  type KeeperOptions,
  nothingShown,
  type Remount,
  type Shown,
  View,
  valuesOf,
} from "@/lib/drafts/internal";
import {
  adapterFor,
  closest,
  createDomSource,
  createModelSource,
  type Fields,
  isWithin,
  pick,
  type SubmitState,
  same,
  toPath,
} from "@/lib/fields";
import { Autosave } from "./autosave";
import { Contents, holds, type Rendered } from "./contents";
import { type Fault, toFailure } from "./failure";
import { mayLeadAway } from "./presses";
import { Requests } from "./requests";
import { Saves } from "./saves";
import { Submitter, type Transition } from "./submitter";
import { submits } from "./tracking";
import type { FormOptions, SaveFailure, SaveStatus } from "./types";
import { watchSilentStops } from "./validation";
import { hasWorked, type Save, saysSaved } from "./verdicts";

/** `isDeclared`: `defaultValues` are only those that plain children declare. */
export type AnyOptions = FormOptions<object, unknown> & KeeperOptions & { isDeclared?: boolean };

interface FormShown extends Shown {
  rendered: Rendered;
  status: SaveStatus;
  failure?: SaveFailure;
  reports?: Saves["reports"];
  /** The app's last submit has no verdict: `unconfirmed` as it runs, and `inDoubt` once it has ended. */
  doubt?: "unconfirmed" | "inDoubt";
  isOffline?: boolean;
  ready: boolean;
}

export const mountedForms: Set<Form> = new Set();
/** For the inspector. They are called when a form comes or goes, or its state may have changed. */
export const formListeners: Set<() => void> = new Set();

export class Form extends Keeper<AnyOptions> {
  readonly saves: Saves = new Saves(this);
  readonly requests: Requests = new Requests(this);
  readonly autosave: Autosave = new Autosave(this);
  readonly contents: Contents = new Contents(this);
  readonly submitter: Submitter;
  readonly view: View<FormShown> = new View<FormShown>(
    { ...nothingShown, rendered: this.contents.rendered, status: "clean", ready: false },
    () => this.shown(),
  );
  /** Why the last save failed. It stays during the next try. */
  failure?: Fault & SaveFailure;
  /** The page that the form was on at the last press or submit. */
  #page = "";
  /** Whether a save or a reset may have moved the form away from the record. */
  #hasMoved = false;
  /** The last save of an earlier visit to a page that Next has kept. */
  #oldSave?: Save;

  constructor(options: AnyOptions, transition: Transition) {
    super(options.draftKey, options, (form) => {
      const model = adapterFor(() => form.options.model);
      return model ? createModelSource(model, form) : createDomSource(form);
    });
    this.submitter = new Submitter(this, transition);
  }

  protected override attach(element: HTMLFormElement, signal: AbortSignal): void {
    super.attach(element, signal);
    mountedForms.add(this);
    this.#page = location.pathname;
    watchSilentStops(element, (fault) => this.fail(fault), signal);
    // The browser's reset would go back to a restored draft, and leave widgets as they are.
    const discardAtReset = (event: Event): void => {
      const button = event.target instanceof Element && closest(event.target, "[type=reset]");
      if (!button || (button as HTMLButtonElement).form !== element || event.defaultPrevented)
        return;
      event.preventDefault();
      // The app's `onReset` runs, and may cancel it.
      if (element.dispatchEvent(new Event("reset", { bubbles: true, cancelable: true })))
        this.discard();
    };
    // React hears no event while it replaces the fields. A library that validates by a submit as one
    // loses the focus, as Conform does, would have the browser send the form.
    const stopStray = (event: Event) =>
      event.target === element && this.writer.isWriting && event.preventDefault();
    addEventListener("click", discardAtReset, { signal });
    addEventListener("submit", stopStray, { signal });
    for (const type of ["online", "offline"])
      addEventListener(type, () => this.view.publish(), { signal });
    signal.addEventListener("abort", () => {
      mountedForms.delete(this);
      // A handler may remove its own form, whose save must not then wait for the library for ever.
      this.onSubmitState("passed");
      if (!this.isRunning()) this.#tidyUp();
    });
  }

  override update(options: AnyOptions, shown: Shown): void {
    const { saves } = this;
    const isNewState = options.actionState !== this.options.actionState;
    super.update(options, shown);
    // The state comes first, as an action that refuses may hand back the text as new defaults.
    if (isNewState && saves.last) {
      saves.takeResult(saves.last, options.actionState);
      saves.judge(saves.last);
    }
    this.contents.receive();
  }

  protected override handOver(): void {
    super.handOver();
    this.saves.abandon();
  }

  protected override async clearAfter<Result>(
    run: () => Result | Promise<Result>,
  ): Promise<Result> {
    // Within the form's own action, that save's verdict covers it.
    return this.saves.isRunning() ? run() : super.clearAfter(run);
  }

  override isRunning(save?: number): boolean {
    return super.isRunning(save) || this.saves.isRunning(save);
  }

  override toValues(fields: Fields): object {
    return this.source.model ? super.toValues(fields) : this.contents.toValues(fields);
  }

  override recordHas(values: Fields): boolean {
    const { defaultValues = {} } = this.options;
    if (!this.source.model) return holds(defaultValues, values, new Map()) === true;
    const record = this.source.record?.();
    const known = [...values].filter(([name]) => record?.has(name));
    return known.length > 0 && known.every(([name, value]) => same(record?.get(name), value));
  }

  readonly render = (changes: Fields, remount?: Remount): void =>
    this.contents.render(changes, remount);
  readonly onFold = (name: string): void => this.contents.onFold(name);
  readonly onSubmitState = (state: SubmitState): void => this.saves.followLibrary(state);

  readonly onRemoved = (): void => {
    const { saves } = this;
    this.requests.setAsideForButton();
    // On another page, the navigation has spoken already.
    if (location.pathname === this.#page) saves.sign("removed");
    if (saves.last && !saves.isRunning()) submits.delete(saves.last);
  };

  /** With no `event`, the press is known only by what it has led to. */
  override onPress(event?: Event): void {
    if (event && !mayLeadAway(event, this.element as HTMLFormElement)) return;
    for (const save of this.saves.all) save.hasPressed = true;
    this.#page = location.pathname;
    this.requests.button = undefined;
    this.autosave.onPress();
    for (const listener of formListeners) listener();
  }

  override onRestore(offer: DraftOffer<object>): void {
    this.version = offer.version ?? this.version;
    this.#onEdit();
    this.options.onRestore?.(offer);
  }

  override onChanges(changes: Change[], record?: Fields): void {
    const edits = changes.filter(({ by }) => by !== "app");
    if (edits.length > 0) {
      this.contents.noteOrigins(new Map(edits.map(({ name, from }) => [name, from])));
      this.#onEdit();
      this.#correct(edits);
    }
    if (record) {
      // With no save whose text it holds, the app may have saved with no submit.
      if (!this.saves.onRecord() && this.recordHas(valuesOf(this.live))) this.setAside();
      // An edit that the library keeps through new defaults goes back to those at Discard.
      const live = valuesOf(this.live);
      this.dispatch({
        type: "rebased",
        saved: pick(record, (name, saved) => !same(saved, live.get(name))),
      });
    }
    this.saves.onChanges(changes);
  }

  /** Shows why a save has failed, or a submit was stopped before any began. */
  fail(fault: Fault | undefined, { trigger = "submit", by }: Partial<Save> = {}): void {
    const shownByApp = by === "app" && !fault?.isHeldBack;
    this.failure = fault && toFailure({ ...fault, shownByApp }, trigger, this.options.messages);
    this.view.publish();
  }

  /** Throws the unsaved text away. One who is not leaving, and is still at the form, can take that back. */
  discard(isLeaving = false): void {
    const { writer, contents } = this;
    this.reader.endAct();
    const undo = !isLeaving && this.isShown ? writer.undoOfForm() : undefined;
    const bases = valuesOf(this.live, "base");
    // Someone who leaves after a save that gave no verdict may believe that it worked.
    this.saves.abandon(isLeaving);
    writer.dropLive();
    writer.write(bases);
    contents.restart(contents.isWaiting);
    writer.undo = undo;
    this.#hasMoved = true;
    this.options.onDiscard?.();
    if (!this.isShown) this.#tidyUp();
  }

  /** A save has ended, or has a verdict. */
  onSave(save: Save): void {
    const { contents, options, isShown } = this;
    const { result, trigger, by, running, isAbandoned, isReported, isLeaving, hasTyped } = save;
    const isGood = running === 0 && hasWorked(save) && !isAbandoned && !isReported;
    this.#hasMoved = true;
    this.view.publish();
    if (isShown && running > 0) this.#page = location.pathname;
    if (isGood) {
      save.isReported = true;
      contents.awaits = trigger;
      contents.isWaiting = false;
    }
    contents.receive();
    if (!isGood) return;
    const isAtForm = trigger === "submit" && isShown;
    const done = isAtForm && !this.isDirty() && !isLeaving;
    const isBare =
      (!options.defaultValues || options.isDeclared) && !options.model && !options.autosave;
    // As React does with a bare form.
    if (isBare && by === "form" && isAtForm && !hasTyped && contents.beganEmpty()) {
      HTMLFormElement.prototype.reset.call(this.element);
    }
    try {
      options.onSaved?.({ result, trigger, done });
    } catch (error) {
      reportError(error);
    }
  }

  #onEdit(): void {
    for (const save of this.saves.all) Object.assign(save, { hasTyped: true, hasPressed: false });
    this.requests.button = undefined;
    this.autosave.onEdit();
  }

  /** A failure is about the text that there was, and a field's message about that field's. */
  #correct(edits: Change[]): void {
    const { failure } = this;
    const errors = Object.entries(failure?.errors ?? {});
    const left = errors.filter(
      ([path]) => !edits.some(({ name }) => isWithin(toPath(path), toPath(name))),
    );
    if (!this.isDirty() && !this.isRunning()) this.failure = undefined;
    else if (failure && left.length < errors.length) {
      const rest = { ...failure, errors: Object.fromEntries(left), isCorrected: true };
      this.failure = left.length > 0 || failure.reason ? rest : undefined;
    }
  }

  /** Next keeps a page that was left. With nothing unsaved, it comes back without old messages. */
  #tidyUp(): void {
    if (this.isDirty()) return;
    if (this.options.resetOnLeave && this.#hasMoved) this.contents.restart();
    this.#oldSave = this.saves.last;
    this.#hasMoved = false;
    this.fail(undefined);
  }

  protected override shown(): FormShown {
    const shown = super.shown();
    const { failure } = this;
    const { last, reports } = this.saves;
    for (const listener of formListeners) listener();
    const isCurrent = last && last !== this.#oldSave && !last.hasTyped && !last.isAbandoned;
    const isOpen = isCurrent && !last.verdict && last.by === "app";
    const doubt = isOpen ? (last.running ? "unconfirmed" : "inDoubt") : undefined;
    let status: SaveStatus = isCurrent && saysSaved(last) ? "saved" : "clean";
    if (shown.dirty) status = "unsaved";
    if (failure) status = "failed";
    if (last?.running) status = "saving";
    const { rendered } = this.contents;
    const isOffline = !navigator.onLine;
    return { ...shown, rendered, status, failure, reports, doubt, isOffline, ready: true };
  }
}
