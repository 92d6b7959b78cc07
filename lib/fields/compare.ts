import { isPlain, isText, own } from "./data";
import { sameOrder } from "./order";
import type { Fields } from "./source";

/** The ways in which an empty field shows. Form libraries move between them as fields mount. */
export function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (isPlain(value)) return Object.values(value).every(isBlank);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return !value && value !== 0;
}

function sameFile(a: File, b: File): boolean {
  return a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;
}

/** A library that stores what an input shows turns 12 into "12", and CRLF into LF. */
function asShown(value: unknown): unknown {
  if (typeof value === "number") return String(value);
  return isText(value) ? value.replace(/\r\n?/g, "\n") : value;
}

/** Whether two values are the same, as the user sees them. */
export function sameValue(a: unknown, b: unknown, isInInstance = false): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    return asShown(a) === asShown(b) || (isBlank(a) && isBlank(b));
  }
  const sameMembers = (isInside: boolean): boolean =>
    [...new Set([...Object.keys(a), ...Object.keys(b)])].every((key) =>
      sameValue(own(a, key), own(b, key), isInside),
    );
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => sameValue(item, b[at], isInInstance));
  }
  if (isPlain(a) && isPlain(b)) return sameMembers(isInInstance);
  if (a instanceof File && b instanceof File) return sameFile(a, b);
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (a.constructor !== b.constructor) return isBlank(a) && isBlank(b);
  if (a instanceof Set || a instanceof Map) return sameValue([...a], [...(b as typeof a)]);
  // A date library's instance is known by what it prints. Any other may lead back to itself.
  if (String(a) === "[object Object]") return !isInInstance && sameMembers(true);
  return !(a instanceof Blob) && String(a) === String(b);
}

/** The names whose values differ, those of added and removed fields included. */
export function changedNames(before: Fields, after: Fields): string[] {
  const names: string[] = [];
  if (before === after) return names;
  let kept = 0;
  after.forEach((value, name) => {
    const old = before.get(name);
    if (old !== undefined) kept++;
    if (!sameValue(old, value)) names.push(name);
  });
  if (kept === before.size) return names;
  for (const [name, value] of before) if (!after.has(name) && !isBlank(value)) names.push(name);
  return names;
}

export function sameFields(a: Fields, b: Fields): boolean {
  return a === b || (changedNames(a, b).length === 0 && sameOrder(a, b));
}

/** Whether `fields` has every edit that leads from `saved` to `text`. */
export function hasEditsOf(fields: Fields, text: Fields, saved: Fields): boolean {
  return changedNames(saved, text).every((name) => sameValue(fields.get(name), text.get(name)));
}

/** `fields`, with these names as `other` has them. */
export function withFields(fields: Fields, other: Fields, names: Iterable<string>): Fields {
  const next = new Map(fields);
  for (const name of names) {
    if (other.has(name)) next.set(name, other.get(name));
    else next.delete(name);
  }
  return next;
}
