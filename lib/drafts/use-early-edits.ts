"use client";

// What was typed into the server's HTML before React took it over.
import { useLayoutEffect, useState, useSyncExternalStore } from "react";
import { type Control, defaultEntriesOf, entriesOf, fillGroup, isNative, same } from "@/lib/fields";
import type { Keeper } from "./keeper";

export interface EarlyEdit {
  control: Control;
  typed: unknown[];
  saved: unknown[];
}

const subscribe = (): (() => void) => () => {};
const watches = new Map<Control, MutationObserver>();

function mayBeEdited(control: Control): boolean {
  if (control instanceof HTMLSelectElement) return true;
  const isToggled =
    control instanceof HTMLInputElement && control.checked !== control.defaultChecked;
  return isToggled || control.value !== control.defaultValue;
}

/** React overwrites a textarea while it renders, and may then suspend and start again. */
function putBackIfOverwritten({ control, typed: [text] }: EarlyEdit): void {
  if (!(control instanceof HTMLTextAreaElement)) return;
  const watch = new MutationObserver(() => {
    watch.disconnect();
    if (control.value === control.defaultValue) control.value = String(text);
  });
  watches.get(control)?.disconnect();
  watches.set(control, watch);
  watch.observe(control, { childList: true });
}

function stopWatching(): void {
  for (const watch of watches.values()) watch.disconnect();
  watches.clear();
}

/** It runs while rendering: hydration overwrites a textarea, and form libraries any field. */
function findEarlyEdits(): EarlyEdit[] {
  const edits = Array.from(document.querySelectorAll("input, textarea, select"))
    .filter(isNative)
    .filter(mayBeEdited)
    .map((control) => ({ control, typed: entriesOf(control), saved: defaultEntriesOf(control) }))
    .filter(({ typed, saved }) => !same(typed, saved));
  edits.forEach(putBackIfOverwritten);
  return edits;
}

export function useEarlyEdits(): EarlyEdit[] {
  const isHydrating = useSyncExternalStore(
    subscribe,
    () => false,
    () => typeof document !== "undefined",
  );
  useLayoutEffect(stopWatching, []);
  return useState(() => (isHydrating ? findEarlyEdits() : []))[0];
}

/** Takes the edits back and makes them again, now that the app's handlers and ours are there. */
export function repeatEarlyEdits(edits: EarlyEdit[], keeper: Keeper): void {
  const { reader, source, form } = keeper;
  const own = edits.splice(0).filter(({ control }) => control.form === form);
  if (own.length === 0) return;
  const focused = document.activeElement as HTMLInputElement;
  const { selectionStart, selectionEnd } = focused;
  // One that a library has overwritten shows the library's value, which is the saved one.
  for (const { control, typed, saved } of own)
    if (same(entriesOf(control), typed)) fillGroup([control], saved);
  reader.start();
  for (const { control, typed } of own) reader.repeat(control, () => fillGroup([control], typed));
  const saved = source.record?.();
  if (saved) keeper.dispatch({ type: "rebased", saved });
  if (typeof selectionStart === "number") focused.setSelectionRange(selectionStart, selectionEnd);
}
