import { type Attempt, amenders, current, notify, safely, until } from "../store/machine";
import { samePage } from "../store/page";
import { GOING } from "../store/phases";
import type { NavigateOptions, NavigateResult, NavigationDetails } from "../types";
import { whenEnded } from "../watchers/outcome";
import { shown, traverseTo } from "../watchers/position";
import { bridge, describe } from "../watchers/transition";
import { reportTraversal } from "../watchers/traversals";
import { readPositions } from "./entries";
import { readStates, writeState } from "./entry-state";

function traverse(delta: number): void {
  const entry = readPositions().find(({ index }) => index === shown.index + delta);
  if (!entry || !delta) throw new RangeError(`This site has no history entry ${delta} steps away.`);
  if (samePage(entry.href, shown.href) || reportTraversal(entry).phase === GOING) {
    traverseTo(entry);
  }
}

/** Starts the navigation, or throws. Returns its attempt; one within the page has none. */
function start(to: string | number, options: NavigateOptions): Attempt | undefined {
  const { replace, scroll, state, info } = options;
  const go = (href: string) => () =>
    bridge.router?.[replace ? "replace" : "push"](href, { scroll });
  if (typeof to === "string" && new URL(to, location.href).protocol === "javascript:") {
    throw new TypeError("A javascript: URL cannot be navigated to.");
  }
  // A trial, so that nothing moves if it fails.
  if (state !== undefined) writeState("state", state);

  let own: Attempt | undefined;
  const claim = (attempt: Attempt): void => {
    own = attempt;
    attempt.navigation.info = info;
  };
  amenders.add(claim);
  try {
    if (typeof to === "number") {
      traverse(to);
    } else {
      go(to)();
      if (own && !own.navigation.willUnload) own.redo = go(to);
    }
  } finally {
    amenders.delete(claim);
  }
  // The same navigation may have been under way already.
  return own ?? (current?.phase === GOING ? current : undefined);
}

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
  const { navigation } = attempt ?? describe({ to: null, type, info });
  const committed = new Promise<NavigationDetails>((resolve, reject) => {
    const end = (done: boolean): unknown => {
      if (!done) return reject(new DOMException("Navigation cancelled.", "AbortError"));
      if (state !== undefined || (replace && shown.key in readStates())) {
        safely(() => writeState(shown.key, state));
        notify();
      }
      resolve(Object.assign(navigation, { to: new URL(shown.href), toKey: shown.key }));
    };
    if (attempt) return whenEnded(attempt, end);
    // Within the page, it is done at the next change of history, unless another begins first.
    const from = shown;
    until((moved) => moved || shown !== from).then(() => end(shown !== from));
  });
  const finished = committed.then(
    () =>
      new Promise<NavigationDetails>((resolve) => {
        // A hidden tab has no frames.
        (document.hidden ? queueMicrotask : requestAnimationFrame)(() =>
          setTimeout(resolve, 0, navigation),
        );
      }),
  );
  // Stay is no fault, so a caller may ignore it.
  finished.catch(() => {});
  return { committed, finished };
}
