"use client";

import { useLayoutEffect, useState, useSyncExternalStore } from "react";
import { type EarlyEdit, findEarlyEdits } from "@/lib/fields";

const subscribe = (): (() => void) => () => {};

const watches = new Map<EarlyEdit["control"], MutationObserver>();

/** React overwrites a textarea while it renders, and may then suspend and start again. */
function putBackIfOverwritten({ control, typed: [text = ""] }: EarlyEdit): void {
  if (!(control instanceof HTMLTextAreaElement)) return;
  const watch = new MutationObserver(() => {
    watch.disconnect();
    if (control.value === control.defaultValue) control.value = text;
  });
  watches.get(control)?.disconnect();
  watches.set(control, watch);
  watch.observe(control, { childList: true });
}

function stopWatching(): void {
  for (const watch of watches.values()) watch.disconnect();
  watches.clear();
}

function findAndKeep(): EarlyEdit[] {
  const edits = findEarlyEdits();
  edits.forEach(putBackIfOverwritten);
  return edits;
}

/** What was typed into the server's HTML before this component hydrated. A source takes it over. */
export function useEarlyEdits(): EarlyEdit[] {
  const isHydrating = useSyncExternalStore(
    subscribe,
    () => false,
    () => typeof document !== "undefined",
  );
  useLayoutEffect(stopWatching, []);
  return useState(() => (isHydrating ? findAndKeep() : []))[0];
}
