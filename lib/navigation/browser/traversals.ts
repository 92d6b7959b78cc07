// Back, Forward and jumps. They are cancelled where the browser allows it, and undone elsewhere.

import type { Attempt } from "../core/attempt";
import * as exceptions from "../core/exceptions";
import { samePage } from "../core/page";
import { callRouter, store } from "../tab";
import { type NavigateEvent, navigationApi } from "./navigation-api";
import * as position from "./position";
import { tellOfScript } from "./scripts";
import * as travel from "./travel";
import type { Entry } from "./visits";
import * as visits from "./visits";

/** Returns what goes to an entry later. If a new entry has cut it off by then, its URL is pushed. */
export function wayTo(entry: Entry): () => void {
  const isAhead = entry.index > position.shown.index;
  const addedBefore = position.added;
  return () => {
    const isCutOff = isAhead && position.added > addedBefore;
    const isPushed = isCutOff && callRouter((router) => router.push(entry.href));
    if (!isPushed) travel.to(entry);
  };
}

export function reportTraversal(entry: Entry): Attempt {
  const delta = entry.index - position.shown.index;
  const goThere = wayTo(entry);
  return store.report({
    destination: { to: new URL(entry.href), type: "traverse", delta, toKey: entry.key },
    by: "browser",
    // In a task of its own: an instant answer comes while the browser is still cancelling.
    repeat: () => setTimeout(goThere),
  });
}

/** The longest that systems wait by default for a second click. */
const doubleClickMs = 500;

/** A step that an event's handler has made, until the browser tells of it. */
let unseenStep: { event: Event; delta: number } | undefined;

/** Whether a second press, as of a double-click on Close, makes a step that is under way already. */
function isRepeatedStep(delta: number): boolean {
  const { event } = window;
  // One handler may mean two steps.
  if (!event || event === unseenStep?.event || travel.isStepping) return false;
  const { attempt, question } = store.state;
  if (!question && attempt?.navigation.delta === delta) return true;
  if (unseenStep?.delta === delta && event.timeStamp < unseenStep.event.timeStamp + doubleClickMs)
    return true;
  unseenStep = { event, delta };
  return false;
}

/** The browser's own Back or Forward is what the user wants now, though they were typing. */
function onButton(): void {
  store.interacted();
  store.holdQuestions(undefined);
}

function forgetStep(): void {
  unseenStep = undefined;
}

/** Returns the listener for `history.go()`. */
export function watchTraversals(): (delta: number) => boolean {
  let lastRefused: Entry | undefined;
  /** A script has called `history.go()`, and its `popstate` has yet to come. */
  let isByScript = false;

  function onNavigate(event: NavigateEvent): void {
    const { navigationType, destination, hashChange, cancelable } = event;
    if (navigationType !== "replace") lastRefused = undefined;
    if (navigationType !== "traverse") {
      // A `#hash` entry made in mid-traversal would cut the page on screen out of the history.
      if (hashChange && position.isMidTraversal()) event.preventDefault();
      return;
    }
    if (event.userInitiated) onButton();
    if (!navigationApi || !cancelable || !destination.sameDocument || travel.isReturning) return;
    if (samePage(destination.url, position.shown.href)) return;

    const index = position.address.index + destination.index - navigationApi.currentEntry.index;
    const entry = { index, key: destination.key, href: destination.url };
    if (!store.isGoing(reportTraversal(entry))) {
      event.preventDefault();
      lastRefused = entry;
    }
  }

  /** Returns whether Next and the app may hear of it. */
  function onAddressChange(): boolean {
    const isNewEntry = !history.state?.__entry && location.href !== position.address.href;
    if (isNewEntry && position.address.index < position.shown.index) {
      // The same `#hash` entry, where it could not be cancelled.
      position.reclaim();
      if (travel.isReturning) travel.passedThrough();
      else if (store.state.attempt) store.startOver(store.state.attempt);
      return false;
    }

    position.rememberScroll();
    position.readAddress({ isNewEntry: isNewEntry && !travel.isReturning });
    if (travel.passedThrough()) return false;
    if (samePage(position.address.href, position.shown.href)) {
      position.showAddress();
      return true;
    }

    const attempt = reportTraversal(position.address);
    if (!store.isGoing(attempt)) return false;
    // An undone visit leaves the browser with the wrong scroll position for that entry.
    const top = visits.at(position.address.index)?.top;
    const wasAsked = attempt.approvals.size > 0;
    if (wasAsked && top !== undefined) requestAnimationFrame(() => scrollTo({ top }));
    return true;
  }

  function onGo(delta: number): boolean {
    if (isRepeatedStep(delta)) return true;
    isByScript = true;
    exceptions.expect("traverse");
    const href = visits.at(position.address.index + delta)?.href;
    // With no delta it is a reload, which the Navigation API tells of.
    if (!travel.isStepping && (delta || !navigationApi)) {
      tellOfScript(href && delta ? new URL(href) : null);
    }
    // Chromium counts a cancelled traversal as made. If it led to either end of the history, the
    // next `history.go()` that way is dropped as out of range; `traverseTo()` is not.
    if (lastRefused?.index !== position.address.index + delta) return false;
    travel.to(lastRefused);
    return true;
  }

  store.moved.subscribe(forgetStep);
  position.changed.subscribe(forgetStep);
  navigationApi?.addEventListener("navigate", onNavigate);
  // Added before Next's own listener, so it can hide the event from it.
  addEventListener("popstate", (event) => {
    if (!navigationApi && !isByScript && event.isTrusted) onButton();
    isByScript = false;
    if (!onAddressChange()) event.stopImmediatePropagation();
  });
  return onGo;
}
