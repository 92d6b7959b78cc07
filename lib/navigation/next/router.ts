// Navigations through Next's router: links, router calls, forms, and traversals that reach it.

import { anchorOf } from "../browser/anchors";
import { loadPage, replacesPage } from "../browser/page-loads";
import * as position from "../browser/position";
import { tellOfScript } from "../browser/scripts";
import { wayTo } from "../browser/traversals";
import { pageOf, samePage } from "../core/page";
import { callRouter, store } from "../tab";
import * as basePath from "./base-path";
import type { HistoryWrites } from "./history-writes";
import { optionsOfLink, watchRouterCalls } from "./options";
import * as transition from "./transition";

export type TransitionHook = (href: string, type: "push" | "replace" | "traverse") => void;

/** Returns the hook that Next calls as it starts a navigation. */
export function watchRouter(writes: HistoryWrites): TransitionHook {
  const routerCall = watchRouterCalls((href) => tellOfScript(basePath.resolve(href)));
  const isSpent = watchSpentLoads();
  const isInsisting = watchRestarts();

  // Assumes: Next drops its transition when the browser brings the page back from its cache.
  //   Test: "a save settles on a page that the browser has kept …" in lab/hosts.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted) store.abandoned(transition.dropped());
  });

  return (href, routerType) => {
    const to = basePath.resolve(href);
    // nuqs writes the new address first, and then calls the router for its page.
    const writtenOver = samePage(to, position.shown.href) ? writes.writtenOver() : undefined;
    const left = writtenOver ?? position.shown;
    const type = left.key === position.shown.key ? routerType : "push";
    if (samePage(to, left.href) || !replacesPage(to)) {
      store.stayedOnPage(transition.dropped());
      return;
    }

    const call = routerCall();
    const link = call ? undefined : anchorOf(window.event);
    const options = link ? optionsOfLink(link) : call?.options;
    const traverse = wayTo(position.address);
    const mustLoadItself = isSpent(to);
    const willUnload = mustLoadItself || to.origin !== location.origin;

    function repeat(): void {
      if (type === "traverse") traverse();
      else if (willUnload || !callRouter((router) => router[type](href, options)))
        loadPage(to, type);
    }

    const insists = isInsisting(to) && call !== undefined;
    const from = new URL(left.href);
    const destination = { from, fromKey: left.key, to, type, willUnload };
    const isByScript = call !== undefined && !insists;
    const isIncidental = isByScript && isLikeASearch(destination);
    const attempt = store.report({ destination, by: "router", repeat, isIncidental, isByScript });
    const carriesAppState = type !== "traverse" && !link;
    transition.started({ attempt, carriesAppState, insists, writtenOver });
    if (mustLoadItself) store.startOver(attempt);
  };
}

/** No click or key has started it, and it replaces the entry or changes only the query. */
function isLikeASearch({ from, to, type }: { from: URL; to: URL; type: string }): boolean {
  if (window.event instanceof UIEvent) return false;
  return type === "replace" || to.pathname === from.pathname;
}

/**
 * Tells when a navigation has started for the third time in a row with no answer.
 *
 * Assumes: a page that calls `redirect()` renders again when that is taken back, and so redirects
 *   again, without end. Test: "a page's redirect under a layout's guard …" in lab/hosts.
 */
function watchRestarts(): (to: URL) => boolean {
  let starts = 0;
  return (to) => {
    const { phase, attempt } = store.state;
    const last = store.postponed ?? attempt;
    const isRestart = phase !== "going" && samePage(last?.navigation.to, to);
    starts = isRestart ? starts + 1 : 1;
    return starts >= 3;
  };
}

/**
 * Assumes: Next starts a page load for a URL only once in a row, even if that load never happened.
 * Test: "Link to a file turns out to be a download, and the guard stays on" in e2e/scenarios.
 */
function watchSpentLoads(): (to: URL) => boolean {
  let announced: string | undefined;
  let spent: string | undefined;
  store.moved.subscribe(({ attempt }) => {
    if (attempt?.navigation.willUnload && attempt === transition.inFlight?.attempt)
      spent = announced;
  });
  return (to) => {
    announced = pageOf(to);
    return announced === spent;
  };
}
