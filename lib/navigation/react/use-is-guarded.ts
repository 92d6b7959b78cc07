"use client";

import { store } from "../tab";
import { useSignal } from "./use-signal";

/** Whether any guard is on. */
export function useIsGuarded(): boolean {
  const { guards, moved } = store;
  // `discard` can turn a function `enabled` off with no render, as a navigation ends.
  return useSignal(() => guards.on().length > 0, false, guards.changed, moved);
}
