// Ways for the app to ask at another moment, to ask differently, or not to ask.
import { type Attempt, amenders, finish } from "./store/machine";
import { GOING } from "./store/phases";
import type { Confirm } from "./types";
import { navigationApi } from "./watchers/navigation-api";
import { whenEnded } from "./watchers/outcome";
import { bridge, report } from "./watchers/transition";

/**
 * Asks the guards with no navigation, as before signing out or closing a panel. After Leave their
 * `discard` has run, and a navigation that follows does not ask again.
 */
export function confirmLeave(): Promise<boolean> {
  return new Promise((resolve) => {
    const attempt: Attempt = report({ to: null, type: "unload" }, { redo: () => finish(attempt) });
    whenEnded(attempt, resolve);
    if (attempt.phase === GOING) {
      attempt.undo();
      finish(attempt);
    }
  });
}

/** Exempts the next navigation if it is of this type, unless the user does something first. */
function exemptNext(type: string): void {
  const amend = (attempt: Attempt): void => {
    attempt.exempt ||= attempt.navigation.type === type;
    lapse();
  };
  const lapse = (): unknown => amenders.delete(amend);
  amenders.add(amend);
  for (const action of ["pointerdown", "keydown", "input"]) {
    addEventListener(action, lapse, { capture: true, once: true });
  }
}

let scopes = 0;

/** Runs `run`, and waits for it if it is async. No navigation that it starts asks. */
export function withoutGuards<T>(run: () => T): T {
  let used = false;
  const amend = (attempt: Attempt): void => {
    used = attempt.exempt = true;
  };
  const end = (): void => {
    amenders.delete(amend);
    scopes--;
    // With no Navigation API, a page load shows only at `beforeunload`, which may come later.
    if (!used && !navigationApi) exemptNext("unload");
  };

  amenders.add(amend);
  scopes++;
  // A traversal shows only after `run` has returned.
  bridge.onGo = () => scopes && exemptNext("traverse");

  let result: T | undefined;
  try {
    result = run();
    return result;
  } finally {
    if (result instanceof Promise) result.then(end, end);
    else end();
  }
}

type ClickHandler = (event: { nativeEvent: Event }) => void;

const amendClick =
  (change: Partial<Attempt>): ClickHandler =>
  ({ nativeEvent }) => {
    // The event's phase is zero once its dispatch is over.
    const amend = (attempt: Attempt): unknown =>
      nativeEvent.eventPhase && Object.assign(attempt, change);
    amenders.add(amend);
    setTimeout(() => amenders.delete(amend));
  };

/** A link's `onClick`: this link does not ask. */
export const skipGuards: ClickHandler = /* @__PURE__ */ amendClick({ exempt: true });

/** Makes a link's `onClick`: if a guard is on, `confirm` asks in its place. */
export const confirmWith = (confirm: Confirm): ClickHandler => amendClick({ confirm });
