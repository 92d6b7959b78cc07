// What `pushState` and `replaceState` calls say about the router.
import * as position from "../browser/position";
import type { Entry } from "../browser/visits";
import { samePage } from "../core/page";
import { store } from "../tab";
import * as transition from "./transition";

type WrittenState = Record<string, unknown> | null;

/**
 * Assumes: Next's patch of `history` syncs the router to a call that has a URL and lacks `__NA`, and
 *   so drops its transition. It first copies its own data into that call's state, by reference.
 *   Its own writes have fresh data, and a caller who passes `history.state` on includes our stamp.
 *   Test: "a shallow update cancels a slow navigation" in lab/hosts.
 */
function isShallowUpdate(state: WrittenState, url: unknown): boolean {
  if (!url || state?.__entry) return false;
  if (!state?.__NA) return true;
  return Object.entries(state).some(
    ([name, value]) => name.startsWith("__") && value === Object(history.state?.[name]),
  );
}

/** The entry whose page was on screen before a shallow update that the running script has made. */
export let writtenOver: Entry | undefined;

/** The listener for writes to `history`. */
export function onWrite(state: WrittenState, url: unknown): void {
  if (!isShallowUpdate(state, url)) return;
  writtenOver ??= transition.inFlight?.writtenOver ?? position.shown;
  queueMicrotask(() => {
    writtenOver = undefined;
  });
  store.abandoned(transition.dropped());
}

export function watchUnmarkedArrivals(): void {
  // Assumes: Next writes the entry as it commits a page, and announces no transition for a Server
  //   Action's redirect. Test: "the redirect of the form's action does not ask" in lab/hosts.
  position.changed.subscribe(() => {
    const { phase, attempt } = store.state;
    if (phase !== "going" || attempt.navigation.willUnload) return;
    // A marked transition tells of its own commit.
    if (attempt === transition.inFlight?.attempt && transition.router()) return;
    const isThere = samePage(attempt.navigation.to, position.shown.href);
    if (isThere || attempt.sighting.by === "redirect") store.arrived(attempt);
  });
}
