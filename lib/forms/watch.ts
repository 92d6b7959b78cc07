// Turns what happens to the fields, and what renders bring, into events.
import { type Change, sameValues } from "@/lib/fields";
import { watchesScripts } from "./core/signs";
import { isRunning } from "./core/state";
import type { FormStore } from "./store";

export class Watcher<Values extends object, Result> {
  /** A look that is due. `afterInput`: the form may be unsaved without its state knowing yet. */
  private due?: { timer: ReturnType<typeof setTimeout>; afterInput: boolean };
  /** React resets a form after an action that it has run itself, even a failed one. */
  private refusesReset = false;

  constructor(private readonly store: FormStore<Values, Result>) {}

  /** Watches the form until the result is called. */
  start(element: HTMLFormElement): () => void {
    const { store } = this;
    store.element = element;
    store.isShown = true;
    const wasDirty = store.isDirty();
    const unsubscribe = store.source.subscribe((change) => this.onChange(change));
    const stopWatching = store.source.watch(element);
    store.dispatch({ type: "shown", isDirty: wasDirty && store.isDirty() });
    return () => {
      store.isShown = false;
      unsubscribe();
      stopWatching();
      this.look();
      this.tidyUp();
    };
  }

  /** Tells of a new record. During a save it is not known yet what counts as unsaved. */
  receive(): void {
    const { store } = this;
    const { state } = store;
    const record = store.record();
    const isKnown =
      record.version === state.record.version && sameValues(record.values, state.record.values);
    if (isKnown || isRunning(state.save)) return;
    const isClean = !state.isDirty && !this.due?.afterInput;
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

  private onChange(change: Change): void {
    const { store } = this;
    if (change.type === "touch") store.dispatch({ type: "touched", before: change.before });
    else if (change.type === "input") store.dispatch({ type: "typed" });
    else if (change.type === "adopt") store.dispatch({ type: "adopted", fields: change.fields });
    else if (change.type === "reset") this.onReset(change);
    else if (change.type === "close") {
      store.dispatch({
        type: "closed",
        names: change.names,
        values: store.typed(store.source.read()),
      });
    }
    this.lookSoon(change.type === "input");
  }

  private onReset({ before, refuse }: Change & { type: "reset" }): void {
    const { store, refusesReset } = this;
    this.refusesReset = false;
    if (refuse && refusesReset && store.isDirty()) refuse();
    else if (!refuse) store.dispatch({ type: "reset", before, now: store.source.read() });
    // A model does not follow its elements. If it is reset too, it says so itself.
    else if (!store.state.hasModel) store.dispatch({ type: "reset", before });
  }

  /** After the event, when a controlled field has taken or refused the change. */
  lookSoon(afterInput = false): void {
    this.due ??= { timer: setTimeout(() => this.look()), afterInput };
    this.due.afterInput ||= afterInput;
  }

  private look(): void {
    const { store } = this;
    clearTimeout(this.due?.timer);
    this.due = undefined;
    const now = watchesScripts(store.state) ? store.source.read() : undefined;
    store.dispatch({ type: "looked", isDirty: store.isDirty(), now });
  }
}
