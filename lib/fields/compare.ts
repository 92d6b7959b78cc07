import { isPlain, own } from "./data";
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

/** Whether two fields hold the same, as the user sees it. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return isBlank(a) && isBlank(b);
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  if (a instanceof File && b instanceof File) return sameFile(a, b);
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (isPlain(a) && isPlain(b)) {
    const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
    return [...keys].every((key) => sameValue(own(a, key), own(b, key)));
  }
  if (a.constructor !== b.constructor) return isBlank(a) && isBlank(b);
  if (a instanceof Set || a instanceof Map) return sameValue([...a], [...(b as typeof a)]);
  // Instances of other classes, such as a date library's, are known by what they print.
  const text = String(a);
  return text !== "[object Object]" && !(a instanceof Blob) && text === String(b);
}

/** The names whose values differ, those of added and removed fields included. */
export function changedNames(before: Fields, after: Fields): string[] {
  const names: string[] = [];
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

/** Order counts, as rows that are named after their ids change nothing else when they move. */
export function sameFields(a: Fields, b: Fields): boolean {
  if (a === b) return true;
  const filled = (fields: Fields) => [...fields].filter(([, value]) => !isBlank(value));
  const [first, second] = [filled(a), filled(b)];
  return (
    first.length === second.length &&
    first.every(
      ([name, value], at) => name === second[at]?.[0] && sameValue(value, second[at]?.[1]),
    )
  );
}
