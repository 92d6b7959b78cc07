// Answers a form's submits, and starts those that nobody pressed a button for.
import type { FormEvent } from "react";
import { isOnlyMessage, redirectOf } from "@/lib/drafts/internal";
import { nextTask } from "@/lib/fields";
import type { Fault } from "./failure";
import type { Form } from "./form";
import type { SaveTrigger } from "./types";
import { faultOfValidation } from "./validation";
import { hasWorked, type Save } from "./verdicts";

/** Runs a transition of the form's. The result resolves once that has committed. */
export type Transition = (run: () => unknown) => Promise<void>;

/** Conform validates a field, or adds a row, by a submit of its own. That saves nothing. */
const isIntent = (button: HTMLElement | null): boolean =>
  button?.getAttribute("name")?.toLowerCase() === "__intent__";

export class Submitter {
  /** Lets a navigation go ahead of the save under way, which React would hold it behind. */
  makeWay?: () => void;
  private trigger: SaveTrigger = "submit";
  private isQueued = false;

  constructor(
    private readonly form: Form,
    private readonly transition: Transition,
  ) {}

  readonly onSubmit = (event: FormEvent<HTMLFormElement>): void => {
    const { saves, keeper, options, requests, element } = this.form;
    const { action, onSubmit, skipUnchanged, onSaved } = options;
    const { submitter } = event.nativeEvent as SubmitEvent;
    // React hands on the submissions of a form in a portal, such as a dialog's.
    if (event.target !== element) return;
    if (submitter?.hasAttribute("formaction")) {
      // A button with an action of its own is React's to run.
      onSubmit?.(event);
      keeper.refusesReset = !event.defaultPrevented;
      requests.button = {};
      return;
    }
    if (isIntent(submitter)) {
      onSubmit?.(event);
      if (!action) event.preventDefault();
      if (event.defaultPrevented) return;
    }

    const earlier = saves.last;
    const save = saves.begin(this.trigger, "app");
    requests.button = undefined;
    let returned: unknown;
    try {
      if (!isIntent(submitter)) returned = onSubmit?.(event);
    } catch (error) {
      returned = Promise.reject(error);
      event.preventDefault();
    }
    const isStopped = event.defaultPrevented;
    event.preventDefault();
    // Beside an `action` for a page with no scripts, the handler may run the save itself.
    const hasStarted =
      returned instanceof Promise ||
      save.running > 1 ||
      (!options.model && "actionState" in options);
    if (!action || (isStopped && hasStarted)) return void this.followHandler(save, returned);

    const isSkipped = skipUnchanged && !saves.failure && !keeper.isDirty();
    if (!isStopped && !earlier?.running && !isSkipped) {
      this.call(save, new FormData(element, submitter));
      return;
    }
    saves.cancel(save, earlier);
    if (isStopped) return;
    if (earlier?.running) this.submitAfter(earlier, submitter);
    else onSaved?.({ result: undefined, trigger: "submit", done: true });
  };

  /** Waits for the save under way, then submits. Gives what went wrong, if anything. */
  async request(trigger: SaveTrigger, button?: HTMLElement): Promise<Fault<unknown> | undefined> {
    const { saves, keeper, options } = this.form;
    if (saves.isRunning()) await saves.ended();
    while (keeper.form && keeper.writer.isWriting) await nextTask();
    keeper.reader.look();
    const form = this.form.element;
    if (!form?.isConnected || (trigger !== "submit" && !keeper.isDirty())) return undefined;
    // `requestSubmit` would move the focus and show the browser's bubble.
    const invalid =
      trigger === "submit" ? undefined : faultOfValidation(form, keeper.source.groups());
    // Autosave waits in silence. Someone who wants to leave is shown the bad fields.
    if (invalid && trigger === "leave") this.form.stop(trigger, invalid);
    if (invalid) return invalid;

    // A real event runs the app's `onSubmit`.
    const earlier = saves.last;
    this.trigger = trigger;
    form.requestSubmit(button);
    this.trigger = "submit";
    if (saves.last === earlier)
      return options.skipUnchanged && !keeper.isDirty() && !saves.failure
        ? undefined
        : { kind: "invalid" };
    await saves.ended();
    return saves.lastFault();
  }

  /** A save that the app runs with no submit, and whose result is read like a plain action's. */
  async clearAfter<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    const { saves } = this.form;
    // Within the form's own action, that save's verdict covers it.
    if (saves.isRunning()) return run();
    const save = saves.begin("submit", "app");
    const returned = Promise.resolve().then(run);
    returned.then(
      (result) => isOnlyMessage(result) || save.signs.push("return"),
      () => {},
    );
    await this.followHandler(save, returned);
    return returned;
  }

  /** The form only listens, and changes nothing of how it goes. A rejection stays the app's own. */
  private async followHandler(save: Save, returned: unknown): Promise<void> {
    const { saves, keeper } = this.form;
    keeper.flush();
    try {
      const result = await returned;
      if (result !== undefined) saves.takeResult(save, result);
    } catch (error) {
      save.failed ??= saves.failureOfError(save, error, "throw");
      throw error;
    } finally {
      saves.end(save);
    }
  }

  private call(save: Save, data: FormData): void {
    const { saves, keeper, options } = this.form;
    const { action, actionState } = options;
    const hasState = "actionState" in options;
    Object.assign(save, { by: hasState ? "app" : "form", isByAction: true });

    const start = async (): Promise<void> => {
      let running: Promise<void> | undefined;
      const committed = this.transition(() => {
        let returned: unknown;
        try {
          returned = action?.(data);
        } catch (error) {
          returned = Promise.reject(error);
        }
        // The action that `useActionState` gives returns nothing, and at once. So do others that only
        // start a save. What they have started keeps this transition pending.
        if (returned === undefined) save.by = "app";
        else running = this.followAction(save, returned);
        // `useFormStatus` follows this transition, but React holds every navigation behind it.
        const isShown = running && save.trigger === "submit";
        return (
          isShown &&
          Promise.race([
            running,
            new Promise<void>((resolve) => {
              this.makeWay = resolve;
            }),
          ])
        );
      });
      // After the action's start, so that the draft has any `draftData` that it sets.
      keeper.flush();
      await running;
      if (!running || (hasState && save.result === undefined)) await committed;
      // The same state as before may be that of an earlier save, so it confirms nothing.
      if (hasState && this.form.options.actionState === actionState) {
        const said = saves.read(actionState, "result");
        if (said !== true) save.workFailed ??= said;
        else if (actionState === true) save.signs.push("return");
      }
      saves.end(save);
    };
    // `useFormStatus` follows a transition that starts within the event. Only a press is to show.
    if (save.trigger === "submit") start();
    else queueMicrotask(start);
  }

  private async followAction(save: Save, returned: unknown): Promise<void> {
    const { saves, requests } = this.form;
    requests.fault = undefined;
    try {
      const result = await returned;
      if (save.by === "form" || result !== undefined) saves.takeResult(save, result);
      if (save.by === "form" && !isOnlyMessage(result)) save.signs.push("return");
    } catch (cause) {
      const known = !redirectOf(cause) && (await requests.fault);
      save.failed ??= known
        ? { cause: "request", fault: { ...(known as Fault), cause } }
        : saves.failureOfError(save, cause, "throw");
      if (save.failed?.fault.kind === "crashed") console.error(cause);
      saves.judge(save);
      // Next's own boundary finishes a redirect.
      if (hasWorked(save) && requests.mayFollow(save)) this.transition(() => Promise.reject(cause));
    }
  }

  /** A second press saves again only if there is newer text. */
  private async submitAfter(earlier: Save, button: HTMLElement | null): Promise<void> {
    const { saves } = this.form;
    if ((earlier.trigger === "submit" && !earlier.hasTyped) || this.isQueued) return;
    this.isQueued = true;
    await saves.ended();
    this.isQueued = false;
    if (earlier.verdict !== "failed")
      await this.request("submit", button?.isConnected ? button : undefined);
  }
}
