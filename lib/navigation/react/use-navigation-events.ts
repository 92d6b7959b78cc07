"use client";

import { useCallback, useEffect, useLayoutEffect, useRef } from "react";
import type { Attempt } from "../core/attempt";
import { safely } from "../core/faults";
import { store } from "../tab";
import type { NavigationListeners } from "../types";
import { useLatest } from "./use-latest";

/** Whoever hears the start hears the end, even if the new page has unmounted them. */
function follow(attempt: Attempt, listeners: () => NavigationListeners): void {
  const { navigation } = attempt;
  // Outside Next's transition, where a listener's own state updates would wait for the page.
  queueMicrotask(() => safely(() => listeners().onStart?.(navigation)));
  attempt.ended.then((outcome) =>
    safely(() => {
      if (outcome === "arrived" && !navigation.willUnload) listeners().onComplete?.(navigation);
      else if (attempt.failure) listeners().onError?.(navigation, attempt.failure);
      else listeners().onCancel?.(navigation);
    }),
  );
}

/** Route events. Every start is followed by exactly one of complete, cancel and error. */
export function useNavigationEvents(listeners: NavigationListeners): void {
  const latest = useLatest(listeners);
  const unsubscribe = useRef<() => void>(undefined);
  const subscribe = useCallback(() => {
    unsubscribe.current ??= store.started.subscribe((attempt) =>
      follow(attempt, () => latest.current),
    );
  }, [latest]);
  // A click can come between the commit and its passive effects.
  useLayoutEffect(subscribe, [subscribe]);
  // A passive effect ends it, as Suspense does not end those.
  useEffect(() => {
    subscribe();
    return () => {
      unsubscribe.current?.();
      unsubscribe.current = undefined;
    };
  }, [subscribe]);
}
