// The parts of one form, put together, and what React is to show of them.
import {
  actionsOf,
  type Change,
  createView,
  type DraftActions,
  type DraftState,
  Keeper,
  liveEdits,
  noDrafts,
  type View,
  valuesOf,
} from "@/lib/drafts/internal";
import {
  adapterFor,
  createDomSource,
  createModelSource,
  type Fields,
  isWithin,
  same,
  toPath,
} from "@/lib/fields";
import { Autosave } from "./autosave";
import { Contents, type Rendered } from "./contents";
import type { Fault } from "./failure";
import { createHandle } from "./handle";
import { noteMounted, tellOfForms } from "./mounted";
import { watchPresses, watchResetButtons } from "./presses";
import { Requests } from "./requests";
import { type Failure, Saves } from "./saves";
import { Submitter, type Transition } from "./submitter";
import type { FormHandle, FormOptions, SaveStatus, SaveTrigger } from "./types";
import { faultOfValidation, watchSilentStops } from "./validation";
import { hasWorked, type Save, saysSaved } from "./verdicts";

export interface AnyOptions extends FormOptions<object, unknown> {
  /** Whether `defaultValues` are only those that plain children declare. */
  isDeclared?: boolean;
}

/** Most keys leave all of this as it is, and so render nothing. */
export interface Shown {
  rendered: Rendered;
  draft: DraftState<object>;
  status: SaveStatus;
  dirty: boolean;
  failure?: Failure;
  reports: Saves["reports"];
  /** The app's last submit has no verdict: `unconfirmed` as it runs, and `inDoubt` once it has ended. */
  doubt?: "unconfirmed" | "inDoubt";
  ready: boolean;
}

export class Form {
  readonly keeper: Keeper;
  readonly saves: Saves = new Saves(this);
  readonly requests: Requests = new Requests(this);
  readonly autosave: Autosave = new Autosave(this);
  readonly submitter: Submitter;
  readonly contents: Contents;
  readonly handle: FormHandle<object>;
  readonly draftActions: DraftActions;
  readonly view: View<Shown>;
  /** Unlike the keeper's, it is still there while `<Activity>` hides the form. */
  element?: HTMLFormElement;
  /** The page that the form was on at the last press or submit. */
  private page = "";
  /** Whether a save or a reset may have moved the form away from the record. */
  private isUsed = false;

  constructor(
    /** Those of the latest render. */
    public options: AnyOptions,
    transition: Transition,
  ) {
    const contents = new Contents(this);
    const adapter = adapterFor(() => this.options.model);
    const { saves } = this;
    this.contents = contents;
    this.keeper = new Keeper(
      options.draftKey,
      {
        options: () => ({
          ...this.options,
          version: contents.version,
          latestVersion: this.options.version,
          data: this.options.draftData,
        }),
        render: (changes, remount) => contents.render(changes, remount),
        toValues: (fields) => contents.toValues(fields),
        recordHas: (values) => contents.recordHas(values),
        isRunning: saves.isRunning,
        onChange: () => this.view.publish(),
        onChanges: (changes, record) => this.onChanges(changes, record),
        onFold: (names) => contents.onFold(names),
        onSubmit: (ended) => void saves.followLibrary(ended),
        onHandOver: () => saves.abandon(false),
        afterRestore: (offer) => {
          contents.version = offer.version ?? contents.version;
          this.onEdit();
          this.options.onRestore?.(offer);
        },
      },
      (owner) => (adapter ? createModelSource(adapter, owner) : createDomSource(owner)),
    );
    this.submitter = new Submitter(this, transition);
    this.handle = createHandle(this);
    this.draftActions = {
      ...actionsOf(this.keeper),
      clearAfter: (save) => this.submitter.clearAfter(save),
    };
    const first = {
      rendered: contents.rendered,
      draft: noDrafts,
      status: "clean",
      dirty: false,
      reports: "untried",
      ready: false,
    } as const;
    this.view = createView<Shown>(first, () => this.shown());
  }

  /** Watches the element until the result is called. */
  start(element: HTMLFormElement): () => void {
    const { keeper, saves } = this;
    this.element = element;
    const listening = new AbortController();
    const { signal } = listening;
    const stops = [
      keeper.attach(element),
      noteMounted(this),
      watchSilentStops(element, () => {
        const fault = faultOfValidation(element, keeper.source.groups());
        if (fault) this.stop("submit", fault);
      }),
    ];
    watchResetButtons(element, this.handle.discard, signal);
    watchPresses(element, () => this.onPress(), signal);
    // React hears no event while it replaces the fields. A library that validates by a submit as one
    // loses the focus, as Conform does, would have the browser send the form.
    const stopStray = (event: Event) =>
      event.target === element && keeper.writer.isWriting && event.preventDefault();
    addEventListener("submit", stopStray, { signal });
    this.page = location.pathname;
    this.view.publish();
    return () => {
      for (const stop of stops) stop();
      listening.abort();
      if (!saves.isRunning()) this.tidyUp();
    };
  }

  /** Takes what the latest render had. */
  update(options: AnyOptions, { rendered }: Shown): void {
    const { saves, contents, keeper } = this;
    const isNewState = options.actionState !== this.options.actionState;
    this.options = options;
    // The state comes first, as an action that refuses may hand back the text as new defaults.
    if (isNewState && saves.last) {
      saves.takeResult(saves.last, options.actionState);
      saves.judge(saves.last);
    }
    contents.receive();
    keeper.update();
    // Not within React's commit, where a controlled field would not take an event at once.
    queueMicrotask(() => contents.onRendered(rendered));
  }

  readonly onRemoved = (): void => {
    const { saves } = this;
    this.requests.setAsideForButton();
    // On another page, the navigation has spoken already.
    if (location.pathname === this.page) saves.sign("removed");
    if (saves.last && !saves.isRunning()) saves.stopTracking(saves.last);
  };

  /** For a submission from before hydration, which React repeats without its event. */
  readonly replaySubmit = (): void => {
    this.keeper.refusesReset = true;
    setTimeout(() => this.submitter.request("submit"));
  };

  /** A submit has been stopped before any save began. */
  stop(trigger: SaveTrigger, fault: Fault<unknown>): void {
    this.saves.failure = { fault, trigger, by: "form" };
    this.view.publish();
  }

  /** Throws the unsaved text away. One who chose to, and is still at the form, can take it back. */
  discard(by: "leave" | "choice"): void {
    const { keeper, saves, contents } = this;
    const { writer, reader } = keeper;
    reader.endAct();
    const undo = by === "choice" && keeper.form ? writer.undoOfForm() : undefined;
    const bases = valuesOf(liveEdits(keeper.ledger), "base");
    // Someone who leaves after a save that gave no verdict may believe that it worked.
    saves.abandon(by === "leave");
    writer.dropLive();
    writer.write(bases);
    contents.onDiscard();
    writer.undo = undo;
    this.isUsed = true;
    this.options.onDiscard?.();
    if (!keeper.form) this.tidyUp();
  }

  onPress(): void {
    for (const save of this.saves.all) save.hasPressed = true;
    this.page = location.pathname;
    this.requests.button = undefined;
    this.autosave.onPress();
    tellOfForms();
  }

  /** A save has ended, or has a verdict. */
  onSave(save: Save): void {
    const { keeper, contents, options } = this;
    const { result, trigger, by, running, isAbandoned, isReported, isLeaving, hasTyped } = save;
    this.isUsed = true;
    this.view.publish();
    if (keeper.form && running > 0) this.page = location.pathname;
    const isGood = running === 0 && hasWorked(save) && !isAbandoned && !isReported;
    if (isGood) {
      save.isReported = true;
      contents.awaits = trigger;
      contents.isWaiting = false;
    }
    contents.receive();
    if (!isGood) return;
    const done =
      trigger === "submit" && keeper.form !== undefined && !keeper.isDirty() && !isLeaving;
    // As React does with a bare form.
    const isBare =
      by === "form" &&
      (!options.defaultValues || options.isDeclared) &&
      !options.model &&
      !options.autosave;
    if (isBare && trigger === "submit" && !hasTyped && keeper.form && contents.beganEmpty())
      HTMLFormElement.prototype.reset.call(keeper.form);
    try {
      options.onSaved?.({ result, trigger, done });
    } catch (error) {
      reportError(error);
    }
  }

  private onEdit(): void {
    for (const save of this.saves.all) Object.assign(save, { hasTyped: true, hasPressed: false });
    this.requests.button = undefined;
    this.autosave.onEdit();
  }

  private onChanges(changes: Change[], record: Fields | undefined): void {
    const { keeper, saves, contents } = this;
    const edits = changes.filter(({ by }) => by !== "app");
    if (edits.length > 0) {
      contents.noteOrigins(new Map(edits.map(({ name, from }) => [name, from])));
      this.onEdit();
      saves.failure =
        keeper.isDirty() || saves.isRunning() ? withoutErrorsOf(edits, saves.failure) : undefined;
    }
    if (record) this.onLibraryRecord(record);
    if (saves.last) saves.onOverwrite(changes);
  }

  /** A form library has new defaults, as after `reset(values)`. */
  private onLibraryRecord(record: Fields): void {
    const { keeper, saves, contents } = this;
    if (!saves.onRecord((sent) => contents.recordHas(sent))) {
      // The app has saved with no submit.
      if (contents.recordHas(valuesOf(liveEdits(keeper.ledger)))) keeper.setAside();
    }
    // An edit that the library keeps through them goes back to the new value at Discard.
    const differing = liveEdits(keeper.ledger).filter(
      ({ name, value }) => record.has(name) && !same(record.get(name), value),
    );
    keeper.dispatch({
      type: "rebased",
      saved: new Map(differing.map(({ name }) => [name, record.get(name)])),
    });
  }

  /** Next keeps a page that was left. With nothing unsaved, it comes back without old messages. */
  private tidyUp(): void {
    if (this.keeper.isDirty()) return;
    if (this.options.resetOnLeave && this.isUsed) this.contents.restart();
    for (const save of this.saves.all) save.isOld = true;
    this.saves.failure = undefined;
    this.isUsed = false;
    this.view.publish();
  }

  private shown(): Shown {
    const { keeper, saves, contents } = this;
    const { last, failure, reports } = saves;
    tellOfForms();
    const dirty = liveEdits(keeper.ledger).length > 0;
    const isCurrent = last && !last.hasTyped && !last.isAbandoned && !last.isOld;
    const isOpen = isCurrent && !last.verdict && last.by === "app";
    let status: SaveStatus = isCurrent && saysSaved(last) ? "saved" : "clean";
    if (dirty) status = "unsaved";
    if (failure) status = "failed";
    if (last?.running) status = "saving";
    return {
      rendered: contents.rendered,
      draft: keeper.offers.state(),
      status,
      dirty,
      failure,
      reports,
      doubt: isOpen ? (last.running ? "unconfirmed" : "inDoubt") : undefined,
      ready: true,
    };
  }
}

/** A field's message is about the text that it had. */
function withoutErrorsOf(changes: Change[], failure: Failure | undefined): Failure | undefined {
  const errors = Object.entries(failure?.fault.errors ?? {});
  const left = errors.filter(
    ([path]) => !changes.some(({ name }) => isWithin(toPath(path), toPath(name))),
  );
  if (!failure || left.length === errors.length) return failure;
  if (left.length === 0 && !failure.fault.reason) return undefined;
  return {
    ...failure,
    isCorrected: true,
    fault: { ...failure.fault, errors: Object.fromEntries(left) },
  };
}
