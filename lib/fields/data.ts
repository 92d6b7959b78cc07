export const isText = (value: unknown): value is string => typeof value === "string";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object literal, as opposed to a date, a file or any other instance of a class. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A property that is not inherited. */
export function own(parent: unknown, key: string): unknown {
  const has = typeof parent === "object" && parent !== null && Object.hasOwn(parent, key);
  return has ? (parent as Record<string, unknown>)[key] : undefined;
}

/** `items[0].pin` and `items.0.pin` name the same field. */
export function toPath(name: string): string {
  return name.includes("[") ? name.replace(/\[([^\]]*)\]/g, ".$1") : name;
}
