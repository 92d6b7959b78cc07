// This tab's store, over the browser and Next. Making it does nothing yet: `instrumentation.ts`
// starts the watchers. Without that, as in a unit test, the store still asks its guards.
import * as position from "./browser/position";
import { Store } from "./core/store";
import type { Router } from "./next/instance";
import { applyUpdates, router, takeBack } from "./next/transition";

export const store: Store = new Store({
  here: () => ({ url: new URL(position.shown.href || location.href), key: position.shown.key }),
  applyUpdates,
  takeBack,
  confirm: (message) => window.confirm(message),
});

/** A call of our own, which the guards do not take for the app's. False if there is no provider. */
export function callRouter(call: (router: Router) => void): boolean {
  const provided = router();
  if (provided) store.guards.unheard(() => call(provided));
  return provided !== undefined;
}
