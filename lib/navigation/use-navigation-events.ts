"use client";

import { useMembership } from "./bindings";
import { type Attempt, observers, safely } from "./store/machine";
import { samePage } from "./store/page";
import { DONE, GOING } from "./store/phases";
import type { NavigationListeners } from "./types";
import { whenEnded } from "./watchers/outcome";
import { isNavigationRequest } from "./watchers/requests";

const subscribers = new Set<{ current: NavigationListeners }>();
let running: Attempt | undefined;
let failure: unknown;

function onMove(moved?: Attempt): void {
  if (moved?.phase !== GOING || moved === running) return;
  const { navigation, held, redirect } = moved;
  if (!(held || redirect) || navigation.willUnload) return;

  // Whoever hears the start hears the end, even if the new page has unmounted them.
  const audience = [...subscribers];
  const emit = (call: (listeners: NavigationListeners) => void): void =>
    // Outside Next's transition, where a listener's own state updates would wait for the page.
    queueMicrotask(() => {
      for (const subscriber of audience) safely(() => call(subscriber.current));
    });

  running = moved;
  failure = undefined;
  emit((on) => on.onStart?.(navigation));
  whenEnded(moved, () => {
    const error = failure;
    const shownInPlace = moved.phase === DONE && !navigation.willUnload;
    emit((on) => {
      if (shownInPlace) on.onComplete?.(navigation);
      else if (error) on.onError?.(navigation, error);
      else on.onCancel?.(navigation);
    });
  });
}

function watch(): void {
  if (observers.has(onMove)) return;
  observers.add(onMove);

  // Next answers a failed request with a page load and tells nobody why.
  const send = fetch;
  window.fetch = (input, init) => {
    const reply = send(input, init);
    const fail = (error: unknown): void => {
      if (samePage(input as URL, running?.navigation.to)) failure = error;
    };
    if (isNavigationRequest(input, init)) {
      reply.then(({ ok, status }) => ok || fail(new Error(`The server answered ${status}.`)), fail);
    }
    return reply;
  };
}

/** Route events. Every start is followed by exactly one of complete, cancel and error. */
export function useNavigationEvents(listeners: NavigationListeners): void {
  useMembership(subscribers, listeners, watch);
}
