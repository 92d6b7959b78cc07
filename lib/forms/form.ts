// The parts of one form, put together.
import type { DraftActions } from "@/lib/drafts";
import type { EarlyEdit } from "@/lib/fields";
import { Autosave } from "./autosave";
import type { View } from "./core/state";
import { createHandle } from "./handle";
import { noteMounted } from "./mounted";
import { watchPresses, watchResetButtons } from "./presses";
import { Saver } from "./saver";
import { FormStore } from "./store";
import type { FormHandle, FormOptions } from "./types";
import type { Transitions } from "./use-transitions";
import { faultOfValidation, watchSilentStops } from "./validation";
import { Watcher } from "./watch";

export class Form<Values extends object, Result> {
  readonly store: FormStore<Values, Result>;
  readonly watcher: Watcher<Values, Result>;
  readonly saver: Saver<Values, Result>;
  readonly autosave: Autosave<Values, Result>;
  readonly handle: FormHandle<Values>;
  /** Those of `useDraft`'s functions that concern what is saved. */
  readonly draftActions: Pick<DraftActions, "clear" | "clearAfter" | "isDirty">;
  /** The page that the form was on at the last press or submit. */
  private page = "";

  constructor(options: FormOptions<Values, Result>, edits: EarlyEdit[], transitions: Transitions) {
    this.store = new FormStore(options, edits);
    this.watcher = new Watcher(this.store);
    this.saver = new Saver(this.store, transitions, this.watcher);
    this.autosave = new Autosave(this.store, this.saver);
    this.handle = createHandle(this.store, this.watcher, this.saver);
    this.draftActions = {
      clear: () => this.store.keeper.clear(this.store.source.read()),
      clearAfter: (save) => this.saver.clearAfter(save),
      isDirty: this.store.isDirty,
    };
    this.store.subscribe(({ type }) => {
      if (type === "pressed" || type === "submitted") this.page = location.pathname;
    });
  }

  /** Watches the element until the result is called. */
  start(element: HTMLFormElement): () => void {
    const { store } = this;
    const stops = [
      this.watcher.start(element),
      watchResetButtons(element, this.handle.discard),
      watchPresses(element, () => store.dispatch({ type: "pressed" })),
      noteMounted(store),
      this.stopStraySubmits(element),
      watchSilentStops(element, () => {
        const fault = faultOfValidation(element, store.source);
        if (fault) store.dispatch({ type: "stopped", trigger: "submit", fault });
      }),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  /**
   * React hears no event while it replaces the fields. A library that validates by a submit as one
   * loses the focus, as Conform does, would have the browser send the form.
   */
  private stopStraySubmits(element: HTMLFormElement): () => void {
    const onSubmit = (event: Event): void => {
      if (event.target === element && this.store.source.isWriting()) event.preventDefault();
    };
    addEventListener("submit", onSubmit);
    return () => removeEventListener("submit", onSubmit);
  }

  /** Takes what the latest render had. */
  update(options: FormOptions<Values, Result>, view: View<Values>): void {
    const { store, watcher } = this;
    const before = store.options;
    store.options = options;
    // The state comes first, as an action that refuses may hand back the text as new defaults.
    if (options.actionState !== before.actionState) {
      this.saver.onActionState(options.actionState as Result);
    }
    watcher.receive();
    if (!before.user && options.user !== before.user) store.keeper.assignTo(options.user);
    store.source.mayHaveChanged();
    store.keeper.writeSoon();
    // Not within React's commit, where a controlled field would not take an event at once.
    if (view.step) queueMicrotask(() => store.state.view === view && store.takeStep());
  }

  readonly onRemoved = (): void => {
    this.saver.requests.moveDraftAside();
    // On another page, the navigation has spoken already.
    if (location.pathname === this.page) this.store.sign("removed");
  };

  /** For a submission from before hydration, which React repeats without its event. */
  readonly replaySubmit = (): void => {
    this.watcher.refuseNextReset();
    setTimeout(() => this.saver.request("submit"));
  };
}
