// Values as a form sends them.

/** What one field of the DOM would send. */
export type Entries = readonly FormDataEntryValue[];

export type FormFields = ReadonlyMap<string, Entries>;

/** A form's values by field name. Checkboxes, multiple selects and repeated names give lists. */
export type FormValues = Record<string, string | string[]>;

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
export function toTexts(values: object): ReadonlyMap<string, readonly string[]> {
  return new Map(Object.entries(values).flatMap(([name, value]) => flatten(name, value)));
}
