// Nested values to and from fields with dotted names.
import { type Fields, group, hasParts, isPlain, isUnnamed, mapParts, own } from "./values";

/** A form's values by field name. Checkboxes, multiple selects and repeated names give lists. */
export type FormValues = Record<string, string | string[]>;

/** `items[0].pin` and `items.0.pin` name the same field, and so do `tags[]` and `tags`. */
export function toPath(name: string): string {
  return name.replace(/\[\]$/, "").replace(/\[([^\]]*)\]/g, ".$1");
}

export const isWithin = (path: string, top: string): boolean => `${path}.`.startsWith(`${top}.`);

/** The keys that lead to a model's field. A dot within a key has a backslash before it. */
export function keysOf(name: string): string[] {
  if (isUnnamed(name)) return [name];
  return name.split(/(?<!\\)\./).map((key) => key.replaceAll("\\.", "."));
}

/** react-hook-form changes its values in place, and a browser a file input's list. */
export function copy(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (typeof FileList !== "undefined" && value instanceof FileList) return Array.from(value);
  return hasParts(value) ? mapParts(value, copy) : value;
}

/** A model's values as fields. Each member of an object is one, and a list is one as a whole. */
export function flatten(
  values: object,
  prefix = "",
  fields = new Map<string, unknown>(),
): Map<string, unknown> {
  for (const key of Object.keys(values)) {
    const value: unknown = (values as Record<string, unknown>)[key];
    const hasDot = key.includes(".") && !isUnnamed(key);
    const name = prefix + (hasDot ? key.replaceAll(".", "\\.") : key);
    if (isPlain(value)) flatten(value, `${name}.`, fields.set(name, group));
    else fields.set(name, copy(value));
  }
  return fields;
}

/** The reverse of `flatten`. A member is left out if it is missing, or its object has been cleared. */
export function nest(fields: Fields): Record<string, unknown> {
  function put(
    parent: Record<string, unknown>,
    [key = "", ...rest]: string[],
    value: unknown,
  ): void {
    if (key === "__proto__") return;
    if ((rest.length > 0 || value === group) && own(parent, key) === undefined) parent[key] = {};
    const child = parent[key];
    if (rest.length === 0 && value !== group) parent[key] = copy(value);
    else if (rest.length > 0 && isPlain(child)) put(child, rest, value);
  }
  const values = {};
  for (const [name, value] of fields) if (value !== undefined) put(values, keysOf(name), value);
  return values;
}

function textsOf(name: string, value: unknown): [string, string[]][] {
  const isNested = (item: unknown): item is object => typeof item === "object" && item !== null;
  if (value === true) return [[name, ["on"]]];
  if (value === false || value === null || value === undefined) return [[name, []]];
  if (Array.isArray(value) && !value.some(isNested)) return [[name, value.map(String)]];
  if (value instanceof Date) return [[name, [value.toJSON()]]];
  if (!isNested(value)) return [[name, [String(value)]]];
  return Object.entries(value).flatMap(([key, item]) => textsOf(`${name}.${key}`, item));
}

/** Any values as a form would send them. Nested ones get dotted names, such as `rows.0.text`. */
export function toTexts(values: object): Map<string, string[]> {
  return new Map(Object.entries(values).flatMap(([name, value]) => textsOf(name, value)));
}
