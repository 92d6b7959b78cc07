// What a form holds, and when two values are the same.

/**
 * A form's values by field name. A field of the DOM holds the list of what it would send, and a
 * field of a model its typed value. It is never changed in place.
 */
export type Fields = ReadonlyMap<string, unknown>;

/** Stands for a model's object, whose members are fields of their own. */
export const group: object = {};

/** What the key of a field with no name begins with. Its label follows. */
export const unnamedPrefix = "unnamed:";

/** The key of the DOM's field that lists the names of the others, once rows have been moved. */
export const orderName = ":order";

export const isUnnamed = (name: string): boolean => name.startsWith(unnamedPrefix);

export const isText = (value: unknown): value is string => typeof value === "string";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object literal, as opposed to a date, a file or any other instance of a class. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A list or an object literal. */
export function hasParts(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || isPlain(value);
}

/** A list or an object literal, with each of its parts changed. */
export function mapParts(value: object, change: (part: unknown, key: string) => unknown): object {
  if (Array.isArray(value)) return value.map((part, at) => change(part, String(at)));
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, change(part, key)]));
}

/** The parts of a value that have none themselves, at any depth. */
export const leavesOf = (value: unknown): unknown[] =>
  hasParts(value) ? Object.values(value).flatMap(leavesOf) : [value];

/** A property that is not inherited. */
export function own(parent: unknown, key: string): unknown {
  const has = typeof parent === "object" && parent !== null && Object.hasOwn(parent, key);
  return has ? (parent as Record<string, unknown>)[key] : undefined;
}

export const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());

/** The ways in which a value is missing. Form libraries move between them as fields mount. */
export function isBlank(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  if (isPlain(value)) return Object.values(value).every(isBlank);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return !value && value !== 0;
}

/** Whether a field shows nothing. An empty input does, though its list has one entry. */
export const isEmpty = (value: unknown): boolean => listOf(value).every(isBlank);

/** A library that stores what an input shows turns 12 into "12", and CRLF into LF. */
function asShown(value: unknown): unknown {
  if (typeof value === "number") return String(value);
  return isText(value) && value.includes("\r") ? value.replace(/\r\n?/g, "\n") : value;
}

/** Whether two values are the same, as the user sees them. */
export function same(a: unknown, b: unknown, isInInstance = false): boolean {
  if (a === b) return true;
  if (a === group || b === group) return false;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
    return asShown(a) === asShown(b) || (isBlank(a) && isBlank(b));
  }
  const sameMembers = (isInside: boolean): boolean =>
    Object.keys({ ...a, ...b }).every((key) => same(own(a, key), own(b, key), isInside));
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => same(item, b[at], isInInstance));
  }
  if (isPlain(a) && isPlain(b)) return sameMembers(isInInstance);
  if (a.constructor !== b.constructor) return isBlank(a) && isBlank(b);
  if (a instanceof File) {
    return (["name", "size", "lastModified"] as const).every((key) => a[key] === (b as File)[key]);
  }
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (a instanceof Set || a instanceof Map) return same([...a], [...(b as typeof a)]);
  // A date library's instance is known by what it prints. Any other may lead back to itself.
  if (String(a) === "[object Object]") return !isInInstance && sameMembers(true);
  return !(a instanceof Blob) && String(a) === String(b);
}

/** The names whose values differ, those of added and removed fields included. */
export function changedNames(before: Fields, after: Fields): string[] {
  const names: string[] = [];
  let kept = 0;
  after.forEach((value, name) => {
    const old = before.get(name);
    if (old !== undefined) kept++;
    if (!same(old, value)) names.push(name);
  });
  if (kept < before.size) {
    for (const [name, old] of before)
      if (!after.has(name) && !same(old, undefined)) names.push(name);
  }
  // An object of empty members appears as a library registers them, which changes nothing.
  const isHollow = (name: string): boolean =>
    isBlank(before.get(name)) &&
    isBlank(after.get(name)) &&
    !names.some((other) => other.startsWith(`${name}.`));
  return names.filter((name) => !isHollow(name));
}

/** `fields`, with other values for some names. */
export const withFields = (fields: Fields, changes: Fields): Fields =>
  new Map([...fields, ...changes]);

export const pick = (fields: Fields, isWanted: (name: string, value: unknown) => unknown): Fields =>
  new Map([...fields].filter(([name, value]) => isWanted(name, value)));
