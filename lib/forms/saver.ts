// Answers a form's submits, and starts those that nobody pressed a button for.
import type { FormEvent } from "react";
import { currentTurn, type Turn } from "@/lib/fields";
import { type Caller, callAction } from "./action-call";
import { followSubmit, replyOfWork } from "./app-submit";
import type { Fault } from "./core/failure";
import { type Reply, replyOf } from "./core/reply";
import { hasWorked, isOpen, isRunning, type Save, savesOf } from "./core/state";
import { Requests } from "./requests";
import type { FormStore } from "./store";
import { TiedWork } from "./tracking";
import type { SaveTrigger } from "./types";
import type { Transitions } from "./use-transitions";
import { faultOfValidation } from "./validation";
import type { Watcher } from "./watch";

/** A `submit` event while it is being dispatched. */
interface Submit {
  trigger: SaveTrigger;
  /** From the form library, if the app's handler has called it. */
  passed?: Promise<boolean>;
  /** What the app's handler tracks before a save has begun. */
  work?: TiedWork;
}

/** Conform validates a field, or adds a row, by a submit of its own. That saves nothing. */
const isIntent = ({ nativeEvent }: FormEvent): boolean =>
  (nativeEvent as SubmitEvent).submitter?.getAttribute("name")?.toLowerCase() === "__intent__";

export class Saver<Values extends object, Result> implements Caller<Values, Result> {
  readonly requests: Requests<Values, Result>;
  /** The user's turn in which the last save began. */
  turn?: Turn;
  private submit?: Submit;
  private readonly work = new Map<number, TiedWork>();
  private isQueued = false;
  /** The id of the save whose `action` is being called. It reads `actionState` when that ends. */
  private calling?: number;
  private releaseTransition?: () => void;

  constructor(
    readonly store: FormStore<Values, Result>,
    readonly transitions: Transitions,
    private readonly watcher: Watcher<Values, Result>,
  ) {
    this.requests = new Requests(store, () => transitions.isDispatcher(store.options.action));
    store.source.subscribe((change) => {
      if (change.type === "submit") this.onLibrarySubmit(change.ended);
    });
  }

  readonly onSubmit = (event: FormEvent<HTMLFormElement>): void => {
    // React hands on the submissions of a form in a portal, such as a dialog's.
    if (event.target !== this.store.element) return;
    const requested = this.submit;
    const submit = requested ?? { trigger: "submit" };
    this.submit = submit;
    submit.work = new TiedWork();
    try {
      this.answer(event, submit);
    } finally {
      submit.work?.close();
      this.submit = requested;
    }
  };

  /** Waits for the save under way, then submits. Gives what went wrong, if anything. */
  async request(trigger: SaveTrigger, submitter?: HTMLElement): Promise<Fault<Result> | undefined> {
    const { store } = this;
    while (isRunning(store.state.save)) await this.outcome();
    const form = store.element;
    if (!form || (trigger !== "submit" && !store.isDirty())) return undefined;
    // `requestSubmit` would move the focus and show the browser's bubble.
    const invalid = trigger === "submit" ? undefined : faultOfValidation(form, store.source);
    // Autosave waits in silence. Someone who wants to leave is shown the bad fields.
    if (invalid && trigger === "leave")
      store.dispatch({ type: "stopped", trigger, fault: invalid });
    if (invalid) return invalid;

    // A real event runs the app's `onSubmit`.
    const savesBefore = store.state.saves;
    this.submit = { trigger };
    form.requestSubmit(submitter);
    this.submit = undefined;
    return store.state.saves > savesBefore ? this.outcome() : { kind: "invalid" };
  }

  /** A save that the app runs with no submit, and whose result is read like a plain action's. */
  async clearAfter<Other>(run: () => Other | Promise<Other>): Promise<Other> {
    // Within the form's own action, that save's verdict covers it.
    if (isRunning(this.store.state.save)) return run();
    const save = this.begin("submit", "app");
    const returned = Promise.resolve().then(run);
    await followSubmit(this, { returned }, (reply) =>
      this.end(
        save,
        reply.verdict === "unknown" ? { ...reply, verdict: "likely", evidence: "return" } : reply,
      ),
    );
    return returned;
  }

  /** The app's `actionState` has changed, outside any call of the `action`. */
  onActionState(state: Result): void {
    const { save } = this.store.state;
    if (!save || !isOpen(save) || save.id === this.calling) return;
    const reply = replyOf(state, "unknown", this.store.options.readResult);
    const now = this.store.source.read();
    this.store.dispatch({ type: "replied", id: save.id, reply, isLast: !isRunning(save), now });
  }

  leaving(): Promise<void> {
    return new Promise((resolve) => {
      this.releaseTransition = resolve;
    });
  }

  /** Lets a navigation go ahead of the save under way. */
  readonly makeWay = (): void => this.releaseTransition?.();

  private answer(event: FormEvent<HTMLFormElement>, submit: Submit): void {
    const { store, requests } = this;
    const { action, onSubmit, model, skipUnchanged, onSaved } = store.options;
    const { submitter } = event.nativeEvent as SubmitEvent;
    const hasOwnAction = submitter?.hasAttribute("formaction");
    if (!action && !hasOwnAction) {
      this.leaveToApp(event, submit);
      return;
    }

    const returned: unknown = onSubmit?.(event);
    if (event.defaultPrevented) {
      // It has stopped the save, or it runs the save itself, with `action` for a page with no scripts.
      const hasStarted = returned instanceof Promise || submit.passed || !submit.work?.isEmpty;
      const takesOver = hasStarted || (!model && this.isByApp());
      if (takesOver && !isIntent(event))
        this.follow(this.begin(submit.trigger, "app"), { ...submit, returned });
      return;
    }
    // A button with an action of its own is React's to run.
    if (hasOwnAction) {
      this.watcher.refuseNextReset();
      requests.buttonSubmits();
      return;
    }

    event.preventDefault();
    const { save, failure } = store.state;
    if (save && isRunning(save)) this.submitAfter(save, submitter);
    else if (skipUnchanged && !failure && !store.isDirty()) {
      onSaved?.({ result: undefined, trigger: "submit", done: true });
    } else this.call(submit.trigger, store.source.formData(submitter));
  }

  /** Whether the result of the `action` goes to the app's own state. */
  private isByApp(): boolean {
    const { options } = this.store;
    return "actionState" in options || this.transitions.isDispatcher(options.action);
  }

  private begin(trigger: SaveTrigger, by: "form" | "app"): Save<Values, Result> {
    const { store } = this;
    const sent = store.source.read();
    store.dispatch({ type: "submitted", trigger, by, sent, values: store.typed(sent) });
    // What the handler does to the fields from here on is the app's doing.
    store.source.endTurn();
    this.turn = currentTurn();
    this.work.set(store.state.saves, this.submit?.work ?? new TiedWork());
    if (this.submit) this.submit.work = undefined;
    return store.state.save as Save<Values, Result>;
  }

  /** A failure from the handler itself wins. Otherwise the work that is tied to the save decides. */
  private async end({ id }: Save<Values, Result>, own: Reply<Result>): Promise<void> {
    const work = this.work.get(id);
    const waits = work && !work.isEmpty && own.verdict !== "failed";
    const reply = waits ? await replyOfWork(this, work, own) : own;
    work?.close();
    this.work.delete(id);
    const now = this.store.source.read();
    if (id === this.calling) this.calling = undefined;
    this.store.dispatch({ type: "replied", id, reply, isLast: true, now });
    this.watcher.look();
    this.watcher.receive();
  }

  private call(trigger: SaveTrigger, data: FormData): void {
    const save = this.begin(trigger, this.isByApp() ? "app" : "form");
    this.calling = save.id;
    const call = (): void => {
      callAction(this, save, data, (reply) => this.end(save, reply));
      // After the action's start, so that the draft has any `draftData` that it sets.
      this.store.keeper.write();
    };
    // `useFormStatus` follows a transition that starts within the event. Only a press is to show.
    if (trigger === "submit") call();
    else queueMicrotask(call);
  }

  private leaveToApp(event: FormEvent<HTMLFormElement>, submit: Submit): void {
    const { onSubmit } = this.store.options;
    const save = onSubmit && !isIntent(event) && this.begin(submit.trigger, "app");
    let returned: unknown;
    try {
      returned = onSubmit?.(event);
    } catch (error) {
      returned = Promise.reject(error);
    }
    event.preventDefault();
    if (save) this.follow(save, { ...submit, returned });
  }

  /** A button's `onClick` may call the library's `handleSubmit`, with no `submit` event. */
  private onLibrarySubmit(passed: Promise<boolean>): void {
    if (this.submit) this.submit.passed = passed;
    else if (!isRunning(this.store.state.save))
      this.follow(this.begin("submit", "app"), { passed });
  }

  private follow(save: Save<Values, Result>, signs: Parameters<typeof followSubmit>[1]): void {
    this.store.keeper.write();
    followSubmit(this, signs, (reply) => this.end(save, reply));
  }

  /** A second press saves again only if there is newer text. */
  private async submitAfter(earlier: Save<Values, Result>, submitter: HTMLElement | null) {
    const { store } = this;
    const isRepeat = earlier.trigger === "submit" && store.isAsSent(earlier.id);
    if (isRepeat || this.isQueued) return;
    this.isQueued = true;
    const fault = await this.outcome();
    this.isQueued = false;
    if ((fault && fault.words !== "unconfirmed") || isRunning(store.state.save)) return;
    await this.request("submit", submitter?.isConnected ? submitter : undefined);
  }

  /** What went wrong with the save under way, once it has ended. */
  private outcome(): Promise<Fault<Result> | undefined> {
    const { store } = this;
    const id = store.state.save?.id;
    return new Promise((resolve) => {
      const unsubscribe = store.subscribe(() => {
        const save = savesOf(store.state).find((save) => save.id === id);
        if (isRunning(save)) return;
        unsubscribe();
        if (hasWorked(save)) resolve(undefined);
        else resolve(store.state.failure?.fault ?? { kind: "refused", words: "unconfirmed" });
      });
    });
  }
}
