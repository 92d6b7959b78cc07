// The state machine. It knows nothing of React, Next or the DOM: watchers feed it, hooks read it.
import type { Confirm, GuardOptions, NavigationDetails } from "../types";
import { samePage } from "./page";
import { ASKING, CANCELLED, CHECKING, DONE, GOING, type Phase } from "./phases";

export interface Guard {
  current: GuardOptions;
}

/** One navigation, from the moment a watcher sees it to its end. */
export interface Attempt {
  navigation: NavigationDetails;
  phase: Phase;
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

export type Sighting = Omit<Attempt, "agreed" | "phase">;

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
export const dialogs: Set<{ current: unknown }> = new Set();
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
    if (phase > ASKING) question = undefined;
    if (phase >= DONE) current = undefined;
  }
  notify(attempt);
}

export function create(sighting: Sighting): Attempt {
  // An approval outlives its attempt twice: from `confirmLeave()` to the navigation that follows
  // it, and into a page's own `redirect()`, which Next announces as a separate replace.
  const carried = !finished?.navigation.to || sighting.navigation.type === "replace";
  const agreed = new Map(carried ? finished?.agreed : []);
  const attempt: Attempt = { ...sighting, phase: CHECKING, agreed };
  finished = undefined;
  for (const amend of amenders) amend(attempt);
  return attempt;
}

/** Reads the guards. An attempt that is left `checking` goes on with `ask()`. */
export function check(attempt: Attempt): void {
  if (attempt === current) move(attempt, objectors(attempt).length ? CHECKING : GOING);
}

/** A watcher has seen a navigation. It may go on if the result is `going`. */
export function begin(sighting: Sighting): Attempt {
  const { navigation, held } = sighting;
  let attempt = current;
  // One navigation is seen several times on its way: by each watcher that it passes, when it is
  // redone, and when Next gives its transition up for a page load.
  if (
    attempt?.phase === GOING &&
    (attempt.held ? navigation.willUnload && !held : samePage(attempt.navigation.to, navigation.to))
  ) {
    Object.assign(attempt, sighting, { navigation: Object.assign(attempt.navigation, navigation) });
  } else {
    // The newest navigation wins, and takes over the open question.
    const superseded = attempt;
    attempt = current = create(sighting);
    if (superseded) move(superseded, CANCELLED);
  }
  check(attempt);
  return attempt;
}

/** Opens the question for a `checking` attempt, once React has applied its pending updates. */
export async function ask(attempt: Attempt): Promise<void> {
  // Only a transition that has not moved the address, and loads no document, can wait as it is.
  if (!attempt.held || attempt.navigation.willUnload || attempt.navigation.delta) {
    await attempt.undo();
  }
  if (attempt.phase !== CHECKING) return;
  move(attempt, ASKING);
  proceed();
}

/** Puts the next question, or lets the attempt go when no guard is left to ask. */
export function proceed(): void {
  const attempt = current;
  if (attempt?.phase !== ASKING || question?.saving) return;
  const open = objectors(attempt);
  if (question?.guards.some((guard) => open.includes(guard))) return;
  if (!open.length) {
    move(attempt, GOING);
    if (!attempt.held) attempt.redo?.();
    return;
  }
  const own = attempt.confirm ? undefined : open.find((guard) => guard.current.confirm);
  const asked = own ? [own] : open;
  const message = asked.find((guard) => guard.current.message)?.current.message;
  const asker =
    (own?.current ?? attempt).confirm ??
    (!dialogs.size && (() => confirm(message ?? "Leave without saving?")));
  const put: Question = { guards: asked, message, shared: !asker };
  question = put;
  notify();
  if (asker) {
    Promise.resolve(attempt.navigation)
      .then(asker)
      .catch(reportError)
      .then((leave) => answer(put, leave));
  }
}

/** An answer to a question that is no longer open does nothing. */
export function answer(answered: Question, leave: unknown): void {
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
  move(attempt, CANCELLED);
}

/** Whether the page may change now. The guards are read again, at the last moment. */
export function mayCommit(attempt: Attempt): boolean {
  if (attempt.held && attempt.phase > ASKING && attempt.phase < DONE) {
    if (!objectors(attempt).length) return true;
    // Text was typed while the page was loading.
    queueMicrotask(() => check(attempt));
  }
  return attempt.phase === DONE;
}

/** The page has changed. Only now is text discarded: until here, the user might have stayed. */
export function finish(attempt: Attempt): void {
  if (attempt.phase === DONE) return;
  finished = attempt;
  move(attempt, DONE);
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
