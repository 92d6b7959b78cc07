// In development, says what an app has yet to add. Tests: "… is an error that says what to add" in
// lab/hosts.

import { anchorOf, urlOf } from "../browser/anchors";
import * as position from "../browser/position";
import { reportFault } from "../core/faults";
import { samePage } from "../core/page";
import { nextGlobal, whenRouterExists } from "./instance";
import type { TransitionHook } from "./router";
import * as transition from "./transition";

const addTheHook =
  "Navigation guards need Next 15.3 or later, and this line in instrumentation-client.ts " +
  '(in src/, if the app has that folder): export { onRouterTransitionStart } from "./lib/navigation/instrumentation";';
const addTheProvider =
  "Navigation guards need <NavigationProvider> around the children of the root layout. " +
  'Import it from "./lib/navigation".';
const useTheAppRouter =
  "Navigation guards need the App Router, and this page is in the Pages Router. Move it to app/. " +
  "Here, links leave without asking.";
const keepOneCopy =
  "This app has two copies of the navigation guards, and the guards of one ask nothing. Import " +
  "them from one place, or run `npm dedupe` if the package is installed twice.";

/** Marks the window once any copy of the library has started its watchers. */
const started = Symbol.for("next-guarded-navigation.started");

/** What is missing, if anything. Where Next does not run, as in a story, nothing is needed. */
export function findSetUpProblem(): Error | undefined {
  const next = nextGlobal();
  if (!next) return;
  if (!next.appDir) return new Error(useTheAppRouter);
  if (!position.isKnown()) return new Error(started in globalThis ? keepOneCopy : addTheHook);
  return transition.router() ? undefined : new Error(addTheProvider);
}

/**
 * An app may import our entry and not export its hook. Next does not tell, so that shows only when
 * a router call or a link gets by without it.
 */
export function expectToBeCalled(hook: TransitionHook): TransitionHook {
  Object.assign(globalThis, { [started]: true });
  let isSettled = false;
  let clicked: URL | undefined;

  function checkWasCalled(): void {
    if (!isSettled) reportFault(new Error(addTheHook));
    isSettled = true;
  }

  whenRouterExists((router) => {
    const { push } = router;
    router.push = (...call) => {
      push(...call);
      checkWasCalled();
    };
  });
  addEventListener("click", (event) => {
    const anchor = event.defaultPrevented ? anchorOf(event) : undefined;
    clicked = anchor && urlOf(anchor);
    if (samePage(clicked, location.href)) clicked = undefined;
  });
  position.changed.subscribe(() => {
    if (samePage(clicked, position.shown.href)) checkWasCalled();
  });

  return (...transition) => {
    isSettled = true;
    hook(...transition);
  };
}
