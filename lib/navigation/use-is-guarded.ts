"use client";

import { useStore } from "./bindings";
import { guards, isOn } from "./store/machine";

/** Whether any guard is on. */
export function useIsGuarded(): boolean {
  return useStore(() => [...guards].some((guard) => isOn(guard)), false);
}
