"use client";

import { useSyncExternalStore } from "react";
import { guards, isOn } from "./store/machine";
import { subscribe } from "./subscribe";

function subscribeWithTyping(onChange: () => void): () => void {
  const unsubscribe = subscribe(onChange);
  // A function `enabled` can change its answer with no render.
  addEventListener("input", onChange);
  return () => {
    unsubscribe();
    removeEventListener("input", onChange);
  };
}

/** Whether any guard is on. */
export function useIsGuarded(): boolean {
  return useSyncExternalStore(
    subscribeWithTyping,
    () => [...guards].some((guard) => isOn(guard)),
    () => false,
  );
}
