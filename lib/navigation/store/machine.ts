// The state machine. It knows nothing of React, Next or the DOM: watchers feed it, hooks read it.
// docs/how-it-works.md has the diagram.
import type { Confirm, GuardOptions, NavigationDetails } from "../types";
import { samePage } from "./page";

/**
 * - checking: a guard objects, but React may have an update pending that turns it off
 * - asking: a question is open
 * - going: no guard objects, and the navigation is under way
 * - unloading: the browser has taken over, to load another document or a download
 * - done, cancelled: final
 */
export type Phase = "checking" | "asking" | "going" | "unloading" | "done" | "cancelled";

export interface Guard {
  current: GuardOptions;
}

/** One navigation, from the moment a watcher sees it to its end. */
export interface Attempt {
  navigation: NavigationDetails;
  phase?: Phase;
  /** The guards that have agreed, each with whether its `discard` is still due. */
  agreed: Map<Guard, boolean>;
  /** Takes back whatever has moved so far. */
  undo: () => Promise<void>;
  /** Starts the navigation again, when Next does not hold it. */
  redo?: () => void;
  /** Next has a transition for it, which commits as soon as the phase allows. */
  held?: boolean;
  /** It is a Server Action's redirect, which cannot be held. */
  redirect?: boolean;
  /** No guard is asked. */
  exempt?: boolean;
  /** Asks in place of the guards. */
  confirm?: Confirm;
}

export type Sighting = Omit<Attempt, "agreed">;

export interface Question {
  guards: Guard[];
  message: string | undefined;
  /** Whether it waits for the shared dialog. */
  shared: boolean;
  saving?: boolean;
  error?: Error;
}

export const guards: Set<Guard> = new Set();
/** One member for each mounted dialog. */
export const dialogs: Set<unknown> = new Set();
/** May amend an attempt before the guards see it. */
export const amenders: Set<(attempt: Attempt) => void> = new Set();
/** Called on every change, possibly while React renders, with the attempt if one has moved. */
export const observers: Set<(moved?: Attempt) => void> = new Set();

export let current: Attempt | undefined;
export let question: Question | undefined;
/** The last attempt to finish, until the user does something or another one begins. */
let finished: Attempt | undefined;

export function notify(moved?: Attempt): void {
  for (const observer of observers) observer(moved);
}

/** Resolves at the first change that passes `test`. */
export const until = (test: (moved?: Attempt) => unknown): Promise<void> =>
  new Promise((resolve) =>
    observers.add(function watch(moved) {
      if (test(moved) && observers.delete(watch)) resolve();
    }),
  );

/** Runs the app's code. A fault in it is reported and must not stop the machine. */
export function safely<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    reportError(error);
  }
}

/** A guard that throws counts as on. */
export const isOn = ({ current: { enabled, when } }: Guard, to?: NavigationDetails): boolean =>
  !safely(
    () => !(typeof enabled === "function" ? enabled() : enabled) || (to && when && !when(to)),
  );

export const objectors = (attempt: Attempt): Guard[] =>
  [...guards].filter(
    (guard) => !attempt.exempt && !attempt.agreed.has(guard) && isOn(guard, attempt.navigation),
  );

export function move(attempt: Attempt, phase: Phase): void {
  attempt.phase = phase;
  if (attempt === current) {
    if (phase !== "checking" && phase !== "asking") question = undefined;
    if (phase === "done" || phase === "cancelled") current = undefined;
  }
  notify(attempt);
}

export function create(sighting: Sighting): Attempt {
  // An approval outlives its attempt twice: from `confirmLeave()` to the navigation that follows
  // it, and into a page's own `redirect()`, which Next announces as a separate replace.
  const carried = !finished?.navigation.to || sighting.navigation.type === "replace";
  const attempt = { ...sighting, agreed: new Map(carried ? finished?.agreed : []) };
  finished = undefined;
  for (const amend of amenders) amend(attempt);
  return attempt;
}

/** Reads the guards. An attempt that is left `checking` goes on with `ask()`. */
export function check(attempt: Attempt): void {
  if (attempt === current) move(attempt, objectors(attempt).length ? "checking" : "going");
}

/** A watcher has seen a navigation. It may go on if the result is `going`. */
export function begin(sighting: Sighting): Attempt {
  const { navigation, held } = sighting;
  let attempt = current;
  // One navigation is seen several times on its way: by each watcher that it passes, when it is
  // redone, and when Next gives its transition up for a page load.
  if (
    attempt?.phase === "going" &&
    (attempt.held ? navigation.willUnload && !held : samePage(attempt.navigation.to, navigation.to))
  ) {
    Object.assign(attempt, sighting, { navigation: Object.assign(attempt.navigation, navigation) });
  } else {
    // The newest navigation wins, and takes over the open question.
    const superseded = attempt;
    attempt = current = create(sighting);
    if (superseded) move(superseded, "cancelled");
  }
  check(attempt);
  return attempt;
}

/** Opens the question for a `checking` attempt, once React has applied its pending updates. */
export async function ask(attempt: Attempt): Promise<void> {
  if (!attempt.held || attempt.navigation.willUnload) await attempt.undo();
  if (attempt.phase !== "checking") return;
  move(attempt, "asking");
  proceed();
}

/** Puts the next question, or lets the attempt go when no guard is left to ask. */
export function proceed(): void {
  const attempt = current;
  if (attempt?.phase !== "asking" || question?.saving) return;
  const open = objectors(attempt);
  if (question?.guards.some((guard) => open.includes(guard))) return;
  if (!open.length) {
    move(attempt, "going");
    if (!attempt.held) attempt.redo?.();
    return;
  }
  const own = !attempt.confirm && open.find((guard) => guard.current.confirm);
  const asked = own ? [own] : open;
  const message = asked.find((guard) => guard.current.message)?.current.message;
  const confirm =
    (own ? own.current.confirm : attempt.confirm) ??
    (!dialogs.size && (() => globalThis.confirm(message ?? "Leave without saving your changes?")));
  const put: Question = { guards: asked, message, shared: !confirm };
  question = put;
  notify();
  if (confirm) {
    Promise.resolve(attempt.navigation)
      .then(confirm)
      .catch(reportError)
      .then((leave) => answer(put, !!leave));
  }
}

/** An answer to a question that is no longer open does nothing. */
export function answer(answered: Question, leave: boolean): void {
  const attempt = current;
  if (!attempt || answered !== question) return;
  if (leave) {
    question = undefined;
    for (const guard of answered.guards) attempt.agreed.set(guard, true);
    proceed();
  } else {
    cancel(attempt);
  }
}

export function cancel(attempt: Attempt): void {
  attempt.undo();
  move(attempt, "cancelled");
}

/** Whether the page may change now. The guards are read again, at the last moment. */
export function mayCommit(attempt: Attempt): boolean {
  if (attempt.phase === "done") return true;
  if (!attempt.held || (attempt.phase !== "going" && attempt.phase !== "unloading")) return false;
  if (!objectors(attempt).length) return true;
  // Text was typed while the page was loading.
  queueMicrotask(() => check(attempt));
  return false;
}

/** The page has changed. Only now is text discarded: until here, the user might have stayed. */
export function finish(attempt: Attempt): void {
  if (attempt.phase === "done") return;
  finished = attempt;
  move(attempt, "done");
  attempt.agreed.forEach((due, guard) => {
    attempt.agreed.set(guard, false);
    if (due) safely(() => guard.current.discard?.());
  });
}

/** The user is still at work. No approval carries over a click, and none covers newer text. */
export function interact(typed: boolean): void {
  finished = undefined;
  if (typed) current?.agreed.clear();
}
