// What a form's elements hold at this moment.
import { isText } from "../data";
import type { Entries, FormFields, FormValues } from "../texts";
import { type Control, chosen, isFileInput, isList } from "./controls";
import { filesOf } from "./drops";
import type { Layout } from "./layout";
import { readUnnamed } from "./unnamed";

export function entriesOf(controls: Control[]): FormDataEntryValue[] {
  return controls.flatMap(
    (control): Entries => (isFileInput(control) ? filesOf(control) : chosen(control)),
  );
}

/** A form that disables its fields while it saves has not lost their text. Nor is a dropped file sent. */
const isUnsent = (control: Control): boolean =>
  isFileInput(control) || control.matches(":disabled");

/** Starts from `FormData`, where every widget that works in a form shows up. */
export function readFields(form: HTMLFormElement, layout: Layout): Map<string, Entries> {
  const fields = new Map<string, FormDataEntryValue[]>();
  for (const name of layout.named.keys()) fields.set(name, []);

  new FormData(form).forEach((entry, name) => {
    if (!isText(entry) && entry.name === "") return;
    const entries = fields.get(name);
    if (entries) entries.push(entry);
    else if (!name.startsWith("$ACTION")) fields.set(name, [entry]);
  });
  for (const control of layout.outside) fields.get(control.name)?.push(...entriesOf([control]));

  layout.named.forEach((controls, name) => {
    const isPartial = fields.get(name)?.length !== controls.length;
    if (isPartial && controls.some(isUnsent)) fields.set(name, entriesOf(controls));
  });
  for (const [key, element] of layout.unnamed) fields.set(key, [...readUnnamed(element)]);
  return fields;
}

/** Asking an element for its type is the dearest part of a large draft. */
const lists = new WeakMap<Control[], boolean>();

function isSingle(texts: Entries, controls: Control[] | undefined): boolean {
  if (!controls || texts.length > 1) return texts.length === 1;
  if (!lists.has(controls)) lists.set(controls, isList(controls));
  return !lists.get(controls);
}

/** The texts of `fields`, each a string or a list as its controls in `groups` suggest. */
export function toFormValues(
  fields: FormFields,
  groups: ReadonlyMap<string, Control[]>,
): FormValues {
  // With no prototype until it is full, a field may be named `__proto__`.
  const values: FormValues = Object.create(null);
  fields.forEach((entries, name) => {
    const texts = entries.every(isText) ? entries : entries.filter(isText);
    values[name] = isSingle(texts, groups.get(name)) ? (texts[0] ?? "") : [...texts];
  });
  return Object.setPrototypeOf(values, Object.prototype);
}
