import type { DraftActions } from "@/lib/drafts";
import {
  type Fields,
  type FormTracker,
  isRefusal,
  isSignInPage,
  redirectOf,
  sameFields,
} from "@/lib/drafts/toolkit";
import { type Fault, faultOfError, faultOfResult, faultOfValidation } from "./failure";
import type { GuardedFormOptions, SaveTrigger } from "./types";

/** One call of the action. */
export interface Flight {
  trigger: SaveTrigger;
  sent: Fields;
  /** The user has set out for another page meanwhile. */
  leaving?: boolean;
  /** The text has been discarded meanwhile, so the outcome no longer concerns the form. */
  abandoned?: boolean;
  /** Where the action was redirected to. */
  redirectedTo?: URL;
}

export type Outcome<Result> =
  { fault: Fault<Result> } | { fault?: undefined; result?: Result; redirect?: unknown };

/** Runs a form's saves, one at a time. */
export interface Saver<Result> {
  flight: () => Flight | undefined;
  /** Answers a `submit` event. */
  submit: (submitter: HTMLElement | null) => void;
  /** Waits for the save under way, then submits. Gives what went wrong, if anything. */
  request: (trigger: SaveTrigger, submitter?: HTMLElement) => Promise<Fault<Result> | undefined>;
  followRedirect: (to: URL, how: { byProxy: boolean }) => boolean;
}

interface Surroundings<Result> {
  form: () => HTMLFormElement;
  tracker: FormTracker;
  options: () => Pick<GuardedFormOptions<object, Result>, "action" | "signInPage">;
  clearDraftAfter: DraftActions["clearAfter"];
  startTransition: (run: () => Promise<void>) => void;
  onStart: () => void;
  /** Runs before the draft is cleared. */
  onStored: (flight: Flight) => void;
  onEnd: (flight: Flight, outcome: Outcome<Result>) => void;
}

export function createSaver<Result>(around: Surroundings<Result>): Saver<Result> {
  const { form, tracker, options } = around;
  let flight: Flight | undefined;
  let running: Promise<Outcome<Result>> | undefined;
  /** Set while `requestSubmit` dispatches its event. */
  let requested: SaveTrigger | undefined;
  let isQueued = false;

  function leadsToSignIn(to: URL): boolean {
    const { signInPage = isSignInPage } = options();
    if (typeof signInPage === "function") return signInPage(to);
    // By its end, as a base path or a locale may come first.
    const trim = (path: string): string => path.replace(/\/$/, "");
    return trim(to.pathname).endsWith(trim(new URL(signInPage, to).pathname));
  }

  /** A redirect must not take the user from newer text, nor from the page that they asked for. */
  function mayFollow({ trigger, sent }: Flight): boolean {
    return trigger === "submit" && sameFields(sent, tracker.read());
  }

  async function call(current: Flight, data: FormData): Promise<Outcome<Result>> {
    let outcome: Outcome<Result>;
    try {
      const result = await options().action(data);
      outcome = isRefusal(result)
        ? { fault: faultOfResult(result) }
        : { result: current.redirectedTo ? undefined : result };
    } catch (error) {
      const to = redirectOf(error);
      current.redirectedTo ??= to;
      outcome = to
        ? { redirect: mayFollow(current) ? error : undefined }
        : { fault: faultOfError(error, navigator.onLine) };
    }
    const to = current.redirectedTo;
    return to && leadsToSignIn(to) ? { fault: { kind: "signedOut", signInUrl: to } } : outcome;
  }

  async function send(current: Flight, data: FormData): Promise<Outcome<Result>> {
    // The action starts first, so that the draft has any `draftData` that it sets.
    const reply = call(current, data);
    await around.clearDraftAfter(async () => {
      const { fault } = await reply;
      if (!fault && !current.abandoned) around.onStored(current);
      return !fault;
    });
    const outcome = await reply;
    flight = undefined;
    running = undefined;
    around.onEnd(current, outcome);
    return outcome;
  }

  /** A second press saves again only if there is newer text. */
  async function submitAfter(earlier: Promise<Outcome<Result>>, submitter: HTMLElement | null) {
    isQueued = true;
    const { fault } = await earlier;
    isQueued = false;
    if (!fault && !running) await request("submit", submitter?.isConnected ? submitter : undefined);
  }

  function submit(submitter: HTMLElement | null): void {
    if (flight && running) {
      const isRepeat = flight.trigger === "submit" && sameFields(flight.sent, tracker.read());
      if (!isRepeat && !isQueued) submitAfter(running, submitter);
      return;
    }
    tracker.touch();
    const current: Flight = { trigger: requested ?? "submit", sent: tracker.read() };
    const data = new FormData(form(), submitter);
    flight = current;
    around.onStart();
    // `useFormStatus` follows a transition. A save that the user did not press leaves it alone.
    if (current.trigger !== "submit") running = send(current, data);
    else {
      around.startTransition(async () => {
        running = send(current, data);
        const outcome = await running;
        // Next's own boundary finishes a redirect.
        if (!outcome.fault && outcome.redirect) throw outcome.redirect;
      });
    }
  }

  async function request(
    trigger: SaveTrigger,
    submitter?: HTMLElement,
  ): Promise<Fault<Result> | undefined> {
    while (running) await running;
    if (trigger !== "submit") {
      if (!tracker.isDirty()) return undefined;
      // `requestSubmit` would move the focus and show the browser's bubble.
      const invalid = faultOfValidation(form());
      if (invalid) return stop(trigger, invalid);
    }
    // A real event runs the app's `onSubmit`, and tells the guard whose action this is.
    requested = trigger;
    form().requestSubmit(submitter);
    requested = undefined;
    const started = running as Promise<Outcome<Result>> | undefined;
    return started ? (await started).fault : { kind: "invalid" };
  }

  /** Autosave waits in silence. Someone who wants to leave is shown the bad fields. */
  function stop(trigger: SaveTrigger, fault: Fault<Result>): Fault<Result> {
    if (trigger === "leave") around.onEnd({ trigger, sent: tracker.read() }, { fault });
    return fault;
  }

  return {
    flight: () => flight,
    submit,
    request,
    followRedirect(to, { byProxy }) {
      if (!flight) return true;
      // That says nothing of the save. Next fails it, unless the action ran at the new address.
      if (byProxy && !leadsToSignIn(to)) return true;
      flight.redirectedTo = to;
      return !leadsToSignIn(to) && mayFollow(flight);
    },
  };
}
