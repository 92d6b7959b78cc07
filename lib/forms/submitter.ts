// Answers a form's submits, and starts those that nobody pressed a button for.
import type { FormEvent } from "react";
import { isOnlyMessage, redirectOf } from "@/lib/drafts/internal";
import { nextTask } from "@/lib/fields";
import type { Fault } from "./failure";
import type { Form } from "./form";
import type { SaveTrigger } from "./types";
import { faultOfValidation } from "./validation";
import { failureOf, hasWorked, type Save } from "./verdicts";

/** Runs a transition of the form's. The result resolves once that has committed. */
export type Transition = (run: () => unknown) => Promise<void>;

/** What a function returns, or its throw as a rejection. A throw stops its event. */
function outcomeOf(run: () => unknown, event?: FormEvent): unknown {
  try {
    return run();
  } catch (error) {
    event?.preventDefault();
    return Promise.reject(error);
  }
}

export class Submitter {
  /** Lets a navigation go ahead of the save under way, which React would hold it behind. */
  makeWay?: () => void;
  #trigger: SaveTrigger = "submit";
  #isQueued = false;

  constructor(
    private readonly form: Form,
    private readonly transition: Transition,
  ) {}

  readonly onSubmit = (event: FormEvent<HTMLFormElement>): void => {
    const { form } = this;
    const { saves, options, requests } = form;
    const { action, onSubmit, onSaved } = options;
    const { submitter } = event.nativeEvent as SubmitEvent;
    // React hands on the submissions of a form in a portal, such as a dialog's.
    if (event.target !== form.element) return;
    if (submitter?.hasAttribute("formaction")) {
      // A button with an action of its own is React's to run.
      onSubmit?.(event);
      form.refusesReset = !event.defaultPrevented;
      requests.button = {};
      return;
    }
    // Conform validates a field, or adds a row, by a submit of its own. That saves nothing.
    const isIntent = submitter?.matches("[name=__intent__ i]");
    if (isIntent) onSubmit?.(event);
    if (isIntent && (!action || event.defaultPrevented)) return void event.preventDefault();

    const earlier = saves.last;
    const save = saves.begin(this.#trigger);
    requests.button = undefined;
    const returned = isIntent ? undefined : outcomeOf(() => onSubmit?.(event), event);
    const isStopped = event.defaultPrevented;
    event.preventDefault();
    // Beside an `action` for a page with no scripts, the handler may run the save itself.
    const hasStarted =
      returned instanceof Promise ||
      save.running > 1 ||
      (!options.model && "actionState" in options);
    if (!action || (isStopped && hasStarted)) return void this.#followHandler(save, returned);
    if (!isStopped && !earlier?.running && !this.#isNeedless()) {
      const data = new FormData(form.element, submitter);
      // `useFormStatus` follows a transition that starts within the event. Only a press is to show.
      if (save.trigger === "submit") this.#call(save, data);
      else queueMicrotask(() => this.#call(save, data));
      return;
    }
    saves.cancel(save, earlier);
    if (isStopped) return;
    if (earlier?.running) this.#submitAfter(earlier, submitter);
    else onSaved?.({ result: undefined, trigger: "submit", done: true });
  };

  /** Waits for the save under way, then submits. Gives what went wrong, if anything. */
  async request(trigger: SaveTrigger, button?: HTMLElement): Promise<Fault | undefined> {
    const { form } = this;
    const { saves, element } = form;
    if (saves.isRunning()) await saves.ended();
    while (form.isShown && form.writer.isWriting) await nextTask();
    form.reader.look();
    if (!element?.isConnected || (trigger !== "submit" && !form.isDirty())) return undefined;
    // `requestSubmit` would move the focus and show the browser's bubble.
    const invalid = trigger !== "submit" && faultOfValidation(element);
    // Autosave waits in silence. Someone who wants to leave is shown the bad fields.
    if (invalid && trigger === "leave") form.fail(invalid, { trigger });
    if (invalid) return invalid;

    // A real event runs the app's `onSubmit`.
    const earlier = saves.last;
    this.#trigger = trigger;
    element.requestSubmit(button);
    this.#trigger = "submit";
    if (saves.last === earlier) return this.#isNeedless() ? undefined : { kind: "invalid" };
    await saves.ended();
    const last = saves.last as Save;
    return hasWorked(last)
      ? undefined
      : (failureOf(last) ?? { kind: "refused", words: "unconfirmed" });
  }

  #isNeedless(): boolean {
    const { options, failure, isDirty } = this.form;
    return Boolean(options.skipUnchanged) && !failure && !isDirty();
  }

  /** The form only listens, and changes nothing of how it goes. A rejection stays the app's own. */
  async #followHandler(save: Save, returned: unknown): Promise<void> {
    const { saves } = this.form;
    this.form.flush();
    try {
      const result = await returned;
      if (result !== undefined) saves.takeResult(save, result);
    } catch (error) {
      save.failed ??= saves.faultOfThrow(save, error);
      throw error;
    } finally {
      saves.end(save);
    }
  }

  async #call(save: Save, data: FormData): Promise<void> {
    const { saves, options } = this.form;
    const { action, actionState } = options;
    const hasState = "actionState" in options;
    let running: Promise<void> | undefined;
    const overtaken = new Promise<void>((resolve) => {
      this.makeWay = resolve;
    });
    Object.assign(save, { by: hasState ? "app" : "form", isByAction: true });
    this.form.requests.fault = undefined;
    const committed = this.transition(() => {
      const returned = outcomeOf(() => action?.(data));
      // The action that `useActionState` gives returns nothing, and at once. So do others that only
      // start a save. What they have started keeps this transition pending.
      if (returned === undefined) save.by = "app";
      else running = this.#followAction(save, returned);
      // `useFormStatus` follows this transition, but React holds every navigation behind it.
      return running && save.trigger === "submit" ? Promise.race([running, overtaken]) : undefined;
    });
    // After the action's start, so that the draft has any `draftData` that it sets.
    this.form.flush();
    await running;
    if (!running || (hasState && save.result === undefined)) await committed;
    // The same state as before may be that of an earlier save, so it confirms nothing.
    if (hasState && this.form.options.actionState === actionState) {
      const said = saves.read(actionState);
      if (said !== true) save.workFailed ??= said;
      else if (actionState === true) save.signs.push("return");
    }
    saves.end(save);
  }

  async #followAction(save: Save, returned: unknown): Promise<void> {
    const { saves, requests } = this.form;
    try {
      const result = await returned;
      if (save.by === "form" || result !== undefined) saves.takeResult(save, result);
      if (save.by === "form" && !isOnlyMessage(result)) save.signs.push("return");
    } catch (cause) {
      const known = !redirectOf(cause) && (await requests.fault);
      save.failed ??= known
        ? { ...known, cause, source: "request" }
        : saves.faultOfThrow(save, cause);
      if (save.failed?.kind === "crashed") console.error(cause);
      saves.judge(save);
      // Next's own boundary finishes a redirect.
      if (hasWorked(save) && requests.mayFollow(save)) this.transition(() => Promise.reject(cause));
    }
  }

  /** A second press saves again only if there is newer text. */
  async #submitAfter(earlier: Save, button: HTMLElement | null): Promise<void> {
    if ((earlier.trigger === "submit" && !earlier.hasTyped) || this.#isQueued) return;
    this.#isQueued = true;
    await this.form.saves.ended();
    this.#isQueued = false;
    if (earlier.verdict !== "failed")
      this.request("submit", button?.isConnected ? button : undefined);
  }
}
