// Helpers for a form of native, uncontrolled fields. They see no hidden input and no removed row.
import { type FormValues, toTexts } from "../paths";
import { same } from "../values";
import { type Control, defaultEntriesOf, elementsOf, entriesOf, isNative } from "./controls";
import { fillGroup } from "./fill";
import { toFormValues } from "./source";

function editable(form: HTMLFormElement, hasFiles = true): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  for (const control of Array.from(elementsOf(form)).filter(isNative)) {
    const { name, type } = control;
    const counts = name && type !== "hidden" && (hasFiles || type !== "file");
    if (counts) groups.set(name, [...(groups.get(name) ?? []), control]);
  }
  return groups;
}

/** What the user can edit in a form, files aside. Unlike `FormData`, it has disabled fields. */
export function readForm(form: HTMLFormElement): FormValues {
  const groups = editable(form, false);
  const fields = Array.from(groups, ([name, all]) => [name, all.flatMap(entriesOf)] as const);
  return toFormValues(new Map(fields), groups);
}

/** Puts values into a form's native fields, and tells its `onInput` handlers. */
export function fillForm(form: HTMLFormElement, values: FormValues): void {
  const groups = editable(form);
  for (const [name, texts] of toTexts(values)) fillGroup(groups.get(name) ?? [], texts);
}

/** Whether an uncontrolled form differs from its default values. */
export const hasEdits = (form: HTMLFormElement): boolean =>
  [...editable(form).values()].flat().some((it) => !same(entriesOf(it), defaultEntriesOf(it)));
