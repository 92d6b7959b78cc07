"use client";

import { useEffect } from "react";
import { question, useBench } from "../_bench/bench";

export function NavigateListener(): null {
  const { unsaved, log } = useBench();

  useEffect(() => {
    // Older browsers have no Navigation API.
    if (!unsaved || !window.navigation) return;

    function ask(event: NavigateEvent): void {
      if (!event.cancelable || event.hashChange || event.destination.url === location.href) return;
      // For a link this runs inside React's commit, where state may not be set.
      queueMicrotask(() => log(`navigate: ${event.navigationType}`));
      if (!confirm(question)) event.preventDefault();
    }
    navigation.addEventListener("navigate", ask);
    return () => navigation.removeEventListener("navigate", ask);
  }, [unsaved, log]);

  return null;
}
