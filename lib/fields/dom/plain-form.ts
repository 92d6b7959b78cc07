// Helpers for a form of native, uncontrolled fields. They see no hidden input and no removed row.

import { sameValue } from "../compare";
import { type FormValues, toTexts } from "../texts";
import { type Control, chosen, chosenByDefault, controlsOf, groupByName } from "./controls";
import { fillFields } from "./fill";
import { toFormValues } from "./read";

function editable(form: HTMLFormElement): Control[] {
  return controlsOf(form).filter(({ type }) => type !== "hidden");
}

/** What the user can edit in a form, files aside. Unlike `FormData`, it has disabled fields. */
export function readForm(form: HTMLFormElement): FormValues {
  const groups = groupByName(editable(form).filter(({ type }) => type !== "file"));
  const fields = new Map([...groups].map(([name, controls]) => [name, controls.flatMap(chosen)]));
  return toFormValues(fields, groupByName(controlsOf(form)));
}

/** Puts values into a form's native fields, and tells its `onInput` handlers. */
export function fillForm(form: HTMLFormElement, values: FormValues): void {
  fillFields(groupByName(controlsOf(form)), toTexts(values));
}

/** Whether an uncontrolled form differs from its default values. */
export function hasEdits(form: HTMLFormElement): boolean {
  return editable(form).some((control) => !sameValue(chosen(control), chosenByDefault(control)));
}
