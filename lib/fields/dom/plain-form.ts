// Helpers for a form of native, uncontrolled fields. They see no hidden input and no removed row.
import { type FormValues, toTexts } from "../paths";
import { same } from "../values";
import { type Control, controlsOf, defaultEntriesOf, entriesOf } from "./controls";
import { fillGroup } from "./fill";
import { toFormValues } from "./source";

const editable = (form: HTMLFormElement): Control[] =>
  controlsOf(form).filter(({ type }) => type !== "hidden");

function byName(controls: Control[]): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  for (const control of controls)
    groups.set(control.name, [...(groups.get(control.name) ?? []), control]);
  return groups;
}

/** What the user can edit in a form, files aside. Unlike `FormData`, it has disabled fields. */
export function readForm(form: HTMLFormElement): FormValues {
  const groups = byName(editable(form).filter(({ type }) => type !== "file"));
  const fields = Array.from(groups, ([name, all]) => [name, all.flatMap(entriesOf)] as const);
  return toFormValues(new Map(fields), groups);
}

/** Puts values into a form's native fields, and tells its `onInput` handlers. */
export function fillForm(form: HTMLFormElement, values: FormValues): void {
  const texts = toTexts(values);
  for (const [name, controls] of byName(controlsOf(form))) {
    if (texts.has(name)) fillGroup(controls, texts.get(name));
  }
}

/** Whether an uncontrolled form differs from its default values. */
export function hasEdits(form: HTMLFormElement): boolean {
  return editable(form).some((control) => !same(entriesOf(control), defaultEntriesOf(control)));
}
