import { isRecord } from "./storage";

type Values = Record<string, unknown>;

/** `items[0].pin` and `items.0.pin` name the same field. */
export function toPath(name: string): string {
  return name.replace(/\[([^\]]*)\]/g, ".$1");
}

function isFile(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isFile);
  return value instanceof Blob || (typeof FileList !== "undefined" && value instanceof FileList);
}

function isPrivate(value: unknown, path: string, paths: ReadonlySet<string>): boolean {
  return paths.has(toPath(path)) || isFile(value);
}

/** The values as JSON, without files and without the fields at these dotted paths. */
export function serialise(values: object, paths: ReadonlySet<string>): string {
  const prefixes = new Map<unknown, string>();
  return JSON.stringify(values, function (this: unknown, key: string, value: unknown) {
    const prefix = prefixes.get(this);
    const path = prefix === undefined ? "" : prefix + key;
    if (path && isPrivate(value, path, paths)) return undefined;
    if (typeof value === "object") prefixes.set(value, path && `${path}.`);
    return value;
  });
}

/** Stored values, with the fields that a draft leaves out taken from the form as it is now. */
export function withPrivateFields(
  stored: unknown,
  current: unknown,
  paths: ReadonlySet<string>,
  prefix = "",
): unknown {
  if (!stored || !current || typeof stored !== "object" || typeof current !== "object") {
    return stored;
  }
  const merged = (Array.isArray(stored) ? [...stored] : { ...stored }) as Values;
  for (const [key, value] of Object.entries(current)) {
    if (isPrivate(value, prefix + key, paths)) merged[key] = value;
    else if (key in merged) {
      merged[key] = withPrivateFields(merged[key], value, paths, `${prefix}${key}.`);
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
