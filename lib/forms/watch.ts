// Turns what happens to the fields, and what renders bring, into events.
import { type Change, hasEditsOf, type Overwrite, sameValue, withFields } from "@/lib/fields";
import { isRunning, savesOf } from "./core/state";
import type { FormStore } from "./store";

export class Watcher<Values extends object, Result> {
  /** Whether the form may be unsaved without its state knowing yet. */
  private hasInput = false;
  /** React resets a form after an action that it has run itself, even a failed one. */
  private refusesReset = false;

  constructor(private readonly store: FormStore<Values, Result>) {
    store.source.subscribe((change) => this.onChange(change));
  }

  /** Watches the form until the result is called. */
  start(element: HTMLFormElement): () => void {
    const { store } = this;
    store.element = element;
    store.isShown = true;
    const stopWatching = store.source.watch(element);
    return () => {
      store.isShown = false;
      stopWatching();
      this.tidyUp();
    };
  }

  /** Tells of a new record. During a save it is not known yet what counts as unsaved. */
  receive(): void {
    const { store } = this;
    const { state } = store;
    const record = store.record();
    const isKnown =
      record.version === state.record.version && sameValue(record.values, state.record.values);
    if (isKnown || isRunning(state.save)) return;
    const isClean = !state.isDirty && !this.hasInput;
    store.dispatch({ type: "received", record, isClean, now: store.source.read() });
  }

  tidyUp(): void {
    const { options, source } = this.store;
    const restarts = options.resetOnLeave ?? false;
    this.store.dispatch({ type: "hidden", restarts, now: source.read() });
  }

  refuseNextReset(): void {
    this.refusesReset = true;
  }

  look(): void {
    this.hasInput = false;
    this.store.dispatch({ type: "looked", isDirty: this.store.isDirty() });
  }

  private onChange(change: Change): void {
    const { store } = this;
    const { read } = store.source;
    if (change.type === "touch") store.dispatch({ type: "touched", before: change.before });
    else if (change.type === "possible") this.look();
    else if (change.type === "adopt") store.dispatch({ ...change, type: "adopted" });
    else if (change.type === "overwrite") this.onOverwrite(change);
    else if (change.type === "reset") this.onReset(change.refuse);
    else if (change.type === "input") {
      this.hasInput = true;
      store.dispatch({ type: "typed" });
    } else if (change.type === "defaults") {
      store.dispatch({ type: "tookDefaults", fields: change.fields, now: read() });
    } else if (change.type === "close") {
      store.dispatch({ type: "closed", names: change.names, values: store.typed(read()) });
    }
  }

  /** First as a sign of a save, which then answers for the text that it carried. */
  private onOverwrite(change: Overwrite): void {
    const { store } = this;
    const { before, names } = change;
    const isInFlight = savesOf(store.state).some(
      (save) =>
        isRunning(save) &&
        hasEditsOf(save.edits.text, withFields(new Map(), before, names), new Map()),
    );
    store.dispatch({ ...change, type: "overwritten", now: store.source.read() });
    // That save's verdict will tell whether the text is wanted.
    store.keeper.keep(isInFlight ? { ...change, byPress: true } : change);
  }

  private onReset(refuse: () => void): void {
    const { store, refusesReset } = this;
    this.refusesReset = false;
    if (refusesReset && store.isDirty()) refuse();
    // A model does not follow its elements. If it is reset too, its values tell.
    else if (!store.state.hasModel) store.sign("emptied");
  }
}
