// What was typed into the server's HTML before React took it over.
import { type Control, defaultEntriesOf, entriesOf, fillGroup, isNative, same } from "@/lib/fields";
import type { Keeper } from "./keeper";

type EarlyEdit = { control: Control; typed: unknown[]; saved: unknown[] };

const watches = new Map<Control, MutationObserver>();

export function stopWatching(): void {
  for (const watch of watches.values()) watch.disconnect();
  watches.clear();
}

/** React overwrites a textarea while it renders, and may then suspend and start again. */
function putBackIfOverwritten(control: HTMLTextAreaElement, text: string): void {
  const watch = new MutationObserver(() => {
    watch.disconnect();
    if (control.value === control.defaultValue) control.value = text;
  });
  watches.get(control)?.disconnect();
  watches.set(control, watch);
  watch.observe(control, { childList: true });
}

/** It runs while rendering: hydration overwrites a textarea, and form libraries any field. */
export function findEarlyEdits(): EarlyEdit[] {
  const controls = Array.from(document.querySelectorAll("input, textarea, select")).filter(
    isNative,
  );
  return controls.flatMap((control) => {
    // A quick first test, which no select passes.
    const { value, defaultValue, checked, defaultChecked } = control as HTMLInputElement;
    if (value === defaultValue && checked === defaultChecked) return [];
    const [typed, saved] = [entriesOf(control), defaultEntriesOf(control)];
    if (same(typed, saved)) return [];
    if (control instanceof HTMLTextAreaElement) putBackIfOverwritten(control, value);
    return { control, typed, saved };
  });
}

/** Takes the edits back and makes them again, now that the app's handlers and ours are there. */
export function repeatEarlyEdits(edits: EarlyEdit[], keeper: Keeper): void {
  const { reader, source, element } = keeper;
  const own = edits.filter(({ control }) => control.form === element);
  if (own.length === 0) return;
  const focused = document.activeElement as HTMLInputElement;
  const { selectionStart, selectionEnd } = focused;
  for (const { control, typed, saved } of own) {
    // One that a library has overwritten shows the library's value, which is the saved one.
    if (same(entriesOf(control), typed)) fillGroup([control], saved);
  }
  reader.start();
  for (const { control, typed } of own) reader.repeat(control, () => fillGroup([control], typed));
  keeper.dispatch({ type: "rebased", saved: source.record?.() ?? new Map() });
  if (typeof selectionStart === "number") focused.setSelectionRange(selectionStart, selectionEnd);
}
