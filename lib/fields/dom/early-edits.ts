// What was typed into the server's HTML before React took it over.

import { sameValue } from "../compare";
import type { FormFields } from "../texts";
import {
  type Control,
  chosen,
  chosenByDefault,
  isCheckable,
  isControl,
  isNative,
} from "./controls";
import { typeInto } from "./fill";
import type { Layout } from "./layout";
import { isUnnamedField } from "./unnamed";

export interface EarlyEdit {
  control: Control;
  typed: string[];
  saved: string[];
}

function mayBeEdited(control: Control): boolean {
  if (control instanceof HTMLSelectElement) return true;
  const isToggled =
    control instanceof HTMLInputElement && control.checked !== control.defaultChecked;
  return isToggled || control.value !== control.defaultValue;
}

/** Call it while rendering: hydration overwrites a textarea, and form libraries any field. */
export function findEarlyEdits(): EarlyEdit[] {
  return Array.from(document.querySelectorAll("input, textarea, select"))
    .filter(isNative)
    .filter(mayBeEdited)
    .filter((control) => isControl(control) || isUnnamedField(control))
    .map((control) => ({ control, typed: chosen(control), saved: chosenByDefault(control) }))
    .filter(({ typed, saved }) => !sameValue(typed, saved));
}

/** What the edited fields held before these edits. */
export function fieldsBefore(edits: EarlyEdit[], { named, names }: Layout): FormFields {
  const saved = new Map(edits.map((edit) => [edit.control, edit.saved]));
  const before = (control: Control): string[] =>
    control.type === "file" ? [] : (saved.get(control) ?? chosen(control));
  return new Map(
    edits.map(({ control }) => {
      const name = names.get(control) ?? control.name;
      return [name, named.get(name)?.flatMap(before) ?? before(control).filter(Boolean)];
    }),
  );
}

/** Makes the edit again, now that the field's handlers are there to hear of it. */
export function repeatEdit({ control, typed }: EarlyEdit): void {
  if (control instanceof HTMLSelectElement) {
    for (const option of control.options) option.selected = typed.includes(option.value);
    control.dispatchEvent(new Event("change", { bubbles: true }));
  } else if (isCheckable(control)) {
    const checked = typed.length > 0;
    if (control.type === "radio" && !checked) return;
    control.checked = !checked;
    control.click();
  } else if (control.type !== "file") {
    const { selectionStart, selectionEnd, value } = control;
    typeInto(control, typed[0] ?? "");
    if (value === control.value && selectionStart !== null) {
      control.setSelectionRange(selectionStart, selectionEnd);
    }
  }
}
