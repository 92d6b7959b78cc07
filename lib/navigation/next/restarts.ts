// A page that calls `redirect()` cannot be refused once and for all. While a guard objects, its
// call of the router is put off, so that the question can end and the form be saved.
//
// Assumes: such a page calls the router in a transition that also renders it again, so that it
//   redirects anew whenever that commits without the new page.
//   Test: "a page's redirect under a layout's guard …" in lab/hosts.
import { startTransition } from "react";
import { listen } from "../browser/interactions";
import * as position from "../browser/position";
import type { Attempt } from "../core/attempt";
import { isOn } from "../core/guards";
import { samePage } from "../core/page";
import { store } from "../tab";
import { takenBack, wait } from "./transition";

/** A call that was taken back this often, with no click or key between, restarts by itself. */
const refusalsOfALoop = 2;
/** How long the page waits before it tries again. Other transitions wait with it. */
const retryMs = 200;

let lastCall = "";
let refusals = 0;
/** The attempt that Leave has let out of a loop. The page may try again before that arrives. */
let released: Attempt | undefined;

export function watchRestarts(): void {
  takenBack.subscribe(({ sighting }) => {
    if (sighting.isByScript) refusals++;
  });
  for (const type of ["click", "keydown"]) {
    listen(type, () => {
      if (refusals < refusalsOfALoop) refusals = 0;
    });
  }
}

function isObjectedTo(type: "push" | "replace", to: URL): boolean {
  const { phase, attempt } = store.state;
  if (phase === "going" && samePage(attempt.navigation.to, to)) return false;
  return store.guards.all().some((guard) => isOn(guard, store.describe({ to, type })));
}

/** Returns whether this call of the router is put off, and so must not reach Next. */
export function putOffRestart(type: "push" | "replace", to: URL): boolean {
  const call = `${position.shown.key} ${type} ${to}`;
  const isUnderWay = call === lastCall && released && store.isGoing(released);
  if (call !== lastCall) refusals = 0;
  lastCall = call;
  if (!isUnderWay) {
    if (refusals < refusalsOfALoop) return false;
    if (!isObjectedTo(type, to)) {
      refusals = 0;
      released = store.state.attempt;
      return false;
    }
  }
  // React holds the caller's transition until this async one ends.
  startTransition(() => wait(retryMs));
  return true;
}
