// A model's values to and from JSON.
import { isPlain, isRecord } from "../data";

type Values = Record<string, unknown>;

/** Whether the value at a dotted path must not be stored. */
export type IsSecret = (path: string, value: unknown) => boolean;

/** What stands for the values that JSON cannot express, by the name that `Packed.types` has. */
const revivers: Record<string, (json: never) => unknown> = {
  date: (text: string | null) => new Date(text ?? Number.NaN),
  number: (text: string) => Number(text),
  bigint: (text: string) => BigInt(text),
  set: (items: unknown[]) => new Set(items),
  map: (entries: [unknown, unknown][]) => new Map(entries),
};

/** The type of an instance of any other class. Only its JSON is kept, which cannot stand for it. */
export const foreignType = "instance";

export function isFile(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isFile);
  return value instanceof Blob || (typeof FileList !== "undefined" && value instanceof FileList);
}

/** `json` is what `toJSON` has made of `value`, if it has that method. */
function encode(value: unknown, json: unknown): [type: string | undefined, json: unknown] {
  if (typeof value === "bigint") return ["bigint", String(value)];
  if (typeof value === "number" && !Number.isFinite(value)) return ["number", String(value)];
  if (value instanceof Date) return ["date", json];
  if (value instanceof Set) return ["set", [...value]];
  if (value instanceof Map) return ["map", [...value]];
  if (!isRecord(value) || isPlain(value)) return [undefined, json];
  return [foreignType, json === value ? String(value) : json];
}

/**
 * The values as JSON, without files and without secrets. What JSON
 * cannot express is noted in `types`.
 */
export function serialise(
  values: object,
  isSecret: IsSecret,
  types: Record<string, string> = {},
): string {
  const prefixes = new Map<unknown, string>();
  return JSON.stringify(values, function (this: Values, key: string, json: unknown) {
    const prefix = prefixes.get(this);
    const path = prefix === undefined ? "" : prefix + key;
    if (path && (isSecret(path, json) || isFile(json))) return undefined;
    const [type, encoded] = path ? encode(this[key], json) : [undefined, json];
    if (type) types[path] = type;
    if (typeof encoded === "object") prefixes.set(encoded, path && `${path}.`);
    return encoded;
  });
}

/** Stored JSON data with its types back. One that cannot be revived stays as it is stored. */
export function revive(json: unknown, types: Record<string, string>, path = ""): unknown {
  const inner = (item: unknown, key: string | number): unknown =>
    revive(item, types, path ? `${path}.${key}` : `${key}`);
  let value = json;
  if (Array.isArray(json)) value = json.map(inner);
  else if (isRecord(json)) {
    value = Object.fromEntries(Object.entries(json).map(([key, item]) => [key, inner(item, key)]));
  }
  const type = Object.hasOwn(types, path) ? types[path] : undefined;
  if (type === undefined || !Object.hasOwn(revivers, type)) return value;
  try {
    return revivers[type]?.(value as never);
  } catch {
    return value;
  }
}

/** Stored values, with the fields that a draft leaves out taken from the form as it is now. */
export function withPrivateFields(
  stored: unknown,
  current: unknown,
  isSecret: IsSecret,
  prefix = "",
): unknown {
  const isOpen = (value: unknown): value is object => Array.isArray(value) || isPlain(value);
  if (stored === current || !isOpen(stored) || !isOpen(current)) return stored;
  const merged = (Array.isArray(stored) ? [...stored] : { ...stored }) as Values;
  for (const [key, value] of Object.entries(current)) {
    if (isSecret(prefix + key, value) || isFile(value)) merged[key] = value;
    else if (key in merged) {
      merged[key] = withPrivateFields(merged[key], value, isSecret, `${prefix}${key}.`);
    }
  }
  return merged;
}

/** Whether stored values can stand in for the current ones: no list for a text, and so on. */
export function fitsShape(stored: unknown, current: unknown): boolean {
  if (current === null || current === undefined || stored === undefined) return true;
  if (Array.isArray(current)) {
    return Array.isArray(stored) && stored.every((item) => fitsShape(item, current[0]));
  }
  // A number input holds "" or null while it is empty, and a date picker null.
  if (stored === null) return true;
  if (!isRecord(current)) return typeof stored !== "object";
  return isRecord(stored) && Object.keys(current).every((k) => fitsShape(stored[k], current[k]));
}
