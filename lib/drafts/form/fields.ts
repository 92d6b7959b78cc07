import { type Control, chosen, controlsOf, groupByName, isFileInput, isList } from "./controls";

/** What a form would send, by field name and in the form's order. */
export type Fields = ReadonlyMap<string, readonly FormDataEntryValue[]>;

/** A form's values by field name. Checkboxes, multiple selects and repeated names give lists. */
export type FormValues = Record<string, string | string[]>;

export const isText = (entry: unknown): entry is string => typeof entry === "string";

function entriesOf(control: Control): FormDataEntryValue[] {
  return isFileInput(control) ? Array.from(control.files ?? []) : chosen(control);
}

/**
 * Reads `FormData`, where every widget that works in a form shows up. Disabled fields are added:
 * a form that disables them while it saves has not lost their text.
 */
export function readFields(form: HTMLFormElement): Fields {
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

function sameEntry(a: FormDataEntryValue, b: FormDataEntryValue | undefined): boolean {
  if (isText(a) || isText(b) || !b) return a === b;
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

export function sameEntries(
  a: readonly FormDataEntryValue[] = [],
  b: readonly FormDataEntryValue[] = [],
): boolean {
  return a.length === b.length && a.every((entry, index) => sameEntry(entry, b[index]));
}

/** The names whose values differ, those of added and removed fields included. */
export function changedNames(before: Fields, after: Fields): string[] {
  const names = new Set([...after.keys(), ...before.keys()]);
  return [...names].filter((name) => !sameEntries(before.get(name), after.get(name)));
}

/** Order counts, as rows that are named after their ids change nothing else when they move. */
export function sameFields(a: Fields, b: Fields): boolean {
  const sent = (fields: Fields) => [...fields].filter(([, entries]) => entries.length > 0);
  const [first, second] = [sent(a), sent(b)];
  return (
    first.length === second.length &&
    first.every(([name, entries], index) => {
      const [otherName, otherEntries] = second[index] ?? [];
      return name === otherName && sameEntries(entries, otherEntries);
    })
  );
}

/** The texts of `fields`, each a string or a list as its field in `form` suggests. */
export function toFormValues(fields: Fields, form: HTMLFormElement): FormValues {
  const groups = groupByName(controlsOf(form));
  return Object.fromEntries(
    Array.from(fields, ([name, entries]) => {
      const texts = entries.filter(isText);
      const controls = groups.get(name);
      const isSingle = controls ? texts.length <= 1 && !isList(controls) : texts.length === 1;
      return [name, isSingle ? (texts[0] ?? "") : texts];
    }),
  );
}

function flatten(name: string, value: unknown): [string, string[]][] {
  const isNested = (item: unknown): item is object => typeof item === "object" && item !== null;
  if (value === true) return [[name, ["on"]]];
  if (value === false || value === null || value === undefined) return [[name, []]];
  if (Array.isArray(value) && !value.some(isNested)) return [[name, value.map(String)]];
  if (value instanceof Date) return [[name, [value.toJSON()]]];
  if (!isNested(value)) return [[name, [String(value)]]];
  return Object.entries(value).flatMap(([key, item]) => flatten(`${name}.${key}`, item));
}

/** Any values as a form would send them. Nested ones get dotted names, such as `rows.0.text`. */
export function toFields(values: object): Fields {
  return new Map(Object.entries(values).flatMap(([name, value]) => flatten(name, value)));
}
