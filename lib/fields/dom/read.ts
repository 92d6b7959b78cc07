import { isText } from "../data";
import type { FormFields, FormValues } from "../texts";
import { type Control, chosen, controlsOf, groupByName, isFileInput, isList } from "./controls";

function entriesOf(control: Control): FormDataEntryValue[] {
  return isFileInput(control) ? Array.from(control.files ?? []) : chosen(control);
}

/**
 * Reads `FormData`, where every widget that works in a form shows up. Disabled fields are added:
 * a form that disables them while it saves has not lost their text.
 */
export function readFields(form: HTMLFormElement): FormFields {
  const groups = groupByName(controlsOf(form));
  const fields = new Map<string, FormDataEntryValue[]>();
  for (const name of groups.keys()) fields.set(name, []);

  new FormData(form).forEach((entry, name) => {
    const isNoFile = !isText(entry) && entry.name === "";
    if (isNoFile || name.startsWith("$ACTION")) return;
    const entries = fields.get(name);
    if (entries) entries.push(entry);
    else fields.set(name, [entry]);
  });

  for (const [name, controls] of groups) {
    const isPartial = fields.get(name)?.length !== controls.length;
    if (isPartial && controls.some((control) => control.matches(":disabled"))) {
      fields.set(name, controls.flatMap(entriesOf));
    }
  }
  return fields;
}

/** The texts of `fields`, each a string or a list as its field in `form` suggests. */
export function toFormValues(fields: FormFields, form: HTMLFormElement | undefined): FormValues {
  const groups = groupByName(form ? controlsOf(form) : []);
  return Object.fromEntries(
    Array.from(fields, ([name, entries]) => {
      const texts = entries.filter(isText);
      const controls = groups.get(name);
      const isSingle = controls ? texts.length <= 1 && !isList(controls) : texts.length === 1;
      return [name, isSingle ? (texts[0] ?? "") : texts];
    }),
  );
}
