import { useState, useSyncExternalStore } from "react";
import { findEarlyEdits } from "./early-edits";
import { createTracker, type FormTracker } from "./tracker";

const subscribe = (): (() => void) => () => {};

/** A tracker that knows what was typed before hydration. The caller starts it. */
export function useFormTracker(): FormTracker {
  const isHydrating = useSyncExternalStore(
    subscribe,
    () => false,
    () => typeof document !== "undefined",
  );
  const [tracker] = useState(() => createTracker(isHydrating ? findEarlyEdits() : []));
  return tracker;
}
