"use client";

import { useState, useSyncExternalStore } from "react";
import { type EarlyEdit, findEarlyEdits } from "@/lib/fields";

const subscribe = (): (() => void) => () => {};

/** What was typed into the server's HTML before this component hydrated. A source takes it over. */
export function useEarlyEdits(): EarlyEdit[] {
  const isHydrating = useSyncExternalStore(
    subscribe,
    () => false,
    () => typeof document !== "undefined",
  );
  return useState(() => (isHydrating ? findEarlyEdits() : []))[0];
}
