// The end of the document: reload, close, and page loads that could not be cancelled earlier.
import * as exceptions from "../core/exceptions";
import { store } from "../tab";
import { navigationApi } from "./navigation-api";

let isPaused = false;

/**
 * Shows the browser's own prompt when a guard objects. A guard calls this too, so that the prompt
 * works even in an app that lacks its set-up.
 */
export function watchUnload(): void {
  store.moved.subscribe(listenIfNeeded);
  store.guards.changed.subscribe(listenIfNeeded);
}

/** Browsers fire `beforeunload` for a `mailto:` link too, within the task of its click. */
export function pausePromptForThisTask(): void {
  isPaused = true;
  setTimeout(() => {
    isPaused = false;
  });
}

function onBeforeUnload(event: Event): void {
  if (!isPaused && !store.mayUnload()) event.preventDefault();
}

/** A page with the listener may be kept out of the back/forward cache, so clean ones have none. */
function listenIfNeeded(): void {
  const { attempt } = store.state;
  // Without the Navigation API, only this event tells that Next has given up for a page load.
  const awaitsUnload = attempt && (attempt.navigation.willUnload || !navigationApi);
  const isNeeded = awaitsUnload || store.guards.all().some(({ options }) => options.enabled);
  if (isNeeded) addEventListener("beforeunload", onBeforeUnload);
  else removeEventListener("beforeunload", onBeforeUnload);
}

/** Ends the attempt that the document leaves behind. The browser may bring the document back. */
export function watchPageHide(): void {
  addEventListener("pagehide", () => {
    // iOS fires no `beforeunload`, so there an approved page load is still `going`.
    const { phase, attempt } = store.state;
    if (phase !== "going" && phase !== "unloading") return;
    if (!attempt.navigation.willUnload) {
      store.abandoned(attempt);
      return;
    }

    // `discard` makes React queue work. Firefox drops that message in a page that it caches, and
    // React would wait for it for ever. So a return to such a page loads it afresh.
    if (attempt.approvals.size > 0) {
      addEventListener("pageshow", () => {
        exceptions.exempt(() => true);
        location.reload();
      });
    }
    store.arrived(attempt);
  });
}
