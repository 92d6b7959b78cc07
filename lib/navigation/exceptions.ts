// Ways for the app to ask differently, or not to ask.

import { navigationApi } from "./browser/navigation-api";
import * as exceptions from "./core/exceptions";
import { store } from "./tab";
import type { Confirm } from "./types";

/** Runs `run`, and waits for it if it is async. No navigation that it starts asks. */
export function withoutGuards<T>(run: () => T): T {
  const attemptBefore = store.state.attempt;
  const closeScope = exceptions.openScope();

  function end(): void {
    // With no Navigation API, a page load shows only at `beforeunload`, which may come later.
    if (!navigationApi && store.state.attempt === attemptBefore) exceptions.expect("unload");
    closeScope();
  }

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

/** Makes an exception for the navigation that this very click starts. */
function duringClick(click: Event, except: (condition: () => boolean) => () => void): void {
  const end = except(() => click.eventPhase !== Event.NONE);
  setTimeout(end);
}

/** A link's `onClick`: this link does not ask. */
export const skipGuards: ClickHandler = ({ nativeEvent }) =>
  duringClick(nativeEvent, (condition) => exceptions.exempt(condition));

/** Makes a link's `onClick`: if a guard is on, `confirm` asks in its place. */
export const confirmWith =
  (confirm: Confirm): ClickHandler =>
  ({ nativeEvent }) =>
    duringClick(nativeEvent, (condition) => exceptions.askInstead(confirm, condition));
