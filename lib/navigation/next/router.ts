// Navigations through Next's router: links, router calls, forms, and traversals that reach it.

import { anchorOf } from "../browser/anchors";
import { loadPage, replacesPage } from "../browser/page-loads";
import * as position from "../browser/position";
import { tellOfScript } from "../browser/scripts";
import { wayTo } from "../browser/traversals";
import { pageOf, samePage, samePath } from "../core/page";
import { callRouter, store } from "../tab";
import * as basePath from "./base-path";
import * as writes from "./history-writes";
import { optionsOfLink, runningCall, watchRouterCalls } from "./options";
import { putOffRestart, watchRestarts } from "./restarts";
import * as transition from "./transition";

export type TransitionHook = (href: string, type: "push" | "replace" | "traverse") => void;

/** Returns the hook that Next calls as it starts a navigation. */
export function watchRouter(): TransitionHook {
  watchRestarts();
  watchRouterCalls((type, href) => {
    const to = basePath.resolve(href);
    if (putOffRestart(type, to)) return false;
    tellOfScript(to);
    return true;
  });
  const isSpent = watchLoadsByNext();

  // Assumes: Next drops its transition when the browser brings the page back from its cache.
  //   Test: "a save settles on a page that the browser has kept …" in lab/hosts.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) store.abandoned(transition.dropped());
  });

  return (href, routerType) => {
    const to = basePath.resolve(href);
    // nuqs writes the new address first, and then calls the router for its page.
    const writtenOver = samePage(to, position.shown.href) ? writes.writtenOver : undefined;
    const left = writtenOver ?? position.shown;
    const type = left.key === position.shown.key ? routerType : "push";
    if (samePage(to, left.href) || !replacesPage(to)) {
      store.stayedOnPage(transition.dropped());
      return;
    }

    const isByScript = runningCall !== undefined;
    const link = isByScript ? undefined : anchorOf(window.event);
    const options = link ? optionsOfLink(link) : runningCall?.options;
    const traverse = wayTo(position.address);
    const mustLoadItself = isSpent(to);
    const willUnload = mustLoadItself || to.origin !== location.origin;

    function repeat(): void {
      if (type === "traverse") traverse();
      else if (willUnload || !callRouter((router) => router[type](href, options)))
        loadPage(to, type);
    }

    const from = new URL(left.href);
    const destination = { from, fromKey: left.key, to, type, willUnload };
    const isIncidental = isByScript && isLikeASearch(destination);
    const attempt = store.report({ destination, by: "router", repeat, isIncidental, isByScript });
    const carriesAppState = type !== "traverse" && !link;
    transition.started({ attempt, carriesAppState, writtenOver });
    if (mustLoadItself) store.startOver(attempt);
  };
}

/** No click or key has started it, and it replaces the entry or changes only the query. */
function isLikeASearch({ from, to, type }: { from: URL; to: URL; type: string }): boolean {
  if (window.event instanceof UIEvent) return false;
  return type === "replace" || samePath(from, to);
}

/**
 * Next hands a file, or a page that is not its own, to the browser. Returns what tells whether
 * Next would refuse to do that for a URL.
 *
 * Assumes: from then on its router stands at that URL for good, and posts Server Actions there,
 *   though the page stays if it was a download.
 *   Test: "after a Link to a file, a Server Action saves" in e2e/scenarios.
 * Assumes: Next starts a page load for a URL only once in a row, even if that load never happened.
 *   Test: "Link to a file turns out to be a download, and the guard stays on" in e2e/scenarios.
 */
function watchLoadsByNext(): (to: URL) => boolean {
  let announced: string | undefined;
  let spent: string | undefined;
  store.moved.subscribe(({ phase, attempt }) => {
    if (!attempt?.navigation.willUnload || attempt.firstSighting.by === "browser") return;
    if (attempt === transition.inFlight?.attempt) spent = announced;
    // iOS fires no `beforeunload`, so there it is still `going`.
    const isHandedOver =
      phase === "unloading" || (phase === "going" && attempt.sighting.by === "browser");
    // Not now, as React is rendering. The browser's load goes on all the same.
    if (isHandedOver && !position.isMidTraversal()) queueMicrotask(transition.resetRouter);
  });
  return (to) => {
    announced = pageOf(to);
    return announced === spent;
  };
}
