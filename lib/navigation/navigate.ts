import * as entries from "./browser/entries";
import * as position from "./browser/position";
import { tellOfScript } from "./browser/scripts";
import * as travel from "./browser/travel";
import { reportTraversal } from "./browser/traversals";
import type { Attempt } from "./core/attempt";
import { safely } from "./core/faults";
import { samePage } from "./core/page";
import * as transition from "./next/transition";
import { store } from "./tab";
import type { NavigateOptions, NavigateResult, NavigationDetails } from "./types";

export function navigate(to: string | number, options: NavigateOptions = {}): NavigateResult {
  let attempt: Attempt | undefined;
  try {
    attempt = start(to, options);
  } catch (error) {
    const refused = Promise.reject(error);
    return { committed: refused, finished: refused };
  }

  const { state, replace, info } = options;
  const type = typeof to === "number" ? "traverse" : replace ? "replace" : "push";
  const navigation = attempt?.navigation ?? { ...store.describe({ to: null, type }), info };
  const arrival = attempt ? attempt.ended.then((end) => end === "arrived") : arrivalWithinPage();

  const committed = arrival.then((hasArrived) => {
    if (!hasArrived) throw new DOMException("Navigation cancelled.", "AbortError");
    const { key, href } = position.shown;
    // A replace also drops the state that the entry had.
    if (state !== undefined || (replace && entries.hasState(key))) {
      safely(() => entries.setState(key, state));
    }
    return Object.assign(navigation, { to: new URL(href), toKey: key });
  });
  const finished = committed.then(afterPaint);
  // Stay is no fault, so a caller may ignore it.
  finished.catch(() => {});
  return { committed, finished };
}

/** Starts the navigation, or throws. Returns its attempt; one within the page has none. */
function start(to: string | number, options: NavigateOptions): Attempt | undefined {
  const router = transition.router();
  if (!router || !position.isKnown()) {
    throw new Error(
      "navigate() needs <NavigationProvider> and instrumentation-client.ts, in Next's App Router.",
    );
  }
  if (typeof to === "string" && new URL(to, location.href).protocol === "javascript:") {
    throw new TypeError("A javascript: URL cannot be navigated to.");
  }
  const { replace, scroll, state } = options;
  // A trial, so that nothing moves if it fails.
  if (state !== undefined) entries.setState("state", state);

  const { postponed } = store;
  const before = store.state.attempt;
  store.withOptions(options, () => {
    if (typeof to === "number") traverse(to);
    else router[replace ? "replace" : "push"](to, { scroll });
  });
  if (store.postponed !== postponed) return store.postponed;
  // If it is not a new one, the same navigation may have been under way already.
  const { attempt } = store.state;
  return attempt && (attempt !== before || store.isGoing(attempt)) ? attempt : undefined;
}

function traverse(delta: number): void {
  const entry = entries.list().find(({ index }) => index === position.shown.index + delta);
  if (!entry || !delta) throw new RangeError(`This site has no history entry ${delta} steps away.`);
  tellOfScript(new URL(entry.href));
  if (samePage(entry.href, position.shown.href)) {
    travel.to(entry);
    return;
  }
  const attempt = reportTraversal(entry);
  // During a slow Back the address is there already, so the browser would have no move to make.
  if (entry.key === position.address.key) store.startOver(attempt);
  else if (store.isGoing(attempt)) travel.to(entry);
}

/** It arrives with the next change of history, unless a navigation to another page begins first. */
function arrivalWithinPage(): Promise<boolean> {
  return new Promise((resolve) => {
    const end = (hasArrived: boolean): void => {
      for (const unsubscribe of subscriptions) unsubscribe();
      resolve(hasArrived);
    };
    const subscriptions = [
      position.changed.subscribe(() => end(true)),
      store.moved.subscribe(() => end(false)),
    ];
  });
}

function afterPaint(navigation: NavigationDetails): Promise<NavigationDetails> {
  // A hidden tab has no frames.
  const beforePaint = document.hidden ? queueMicrotask : requestAnimationFrame;
  return new Promise((resolve) => beforePaint(() => setTimeout(() => resolve(navigation))));
}
