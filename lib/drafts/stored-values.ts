// What stands in a stored draft for the values that JSON cannot, or must not, hold.
import { hasParts, leavesOf, mapParts, own, same, toTexts } from "@/lib/fields";

/** Stands in a stored list for a secret, which Restore leaves as the form has it. */
export const withheld = Symbol("withheld");

/** What is stored of a file, or of a class's instance. It can be copied, but cannot stand for that. */
export class Remains {
  constructor(readonly json: unknown) {}
}

/** Whether a stored value is all there, and so can go into a form. */
export const isKept = (value: unknown): boolean =>
  !leavesOf(value).some((part) => part instanceof Remains);

/** A stored value, with its secrets from the form's present one. A row is found by its other parts. */
export function withSecrets(value: unknown, present: unknown): unknown {
  if (value === withheld) return present ?? "";
  if (!leavesOf(value).includes(withheld)) return value;
  return mapParts(value as object, (part, key) => {
    if (!Array.isArray(value) || !Array.isArray(present))
      return withSecrets(part, own(present, key));
    const row = hasParts(part)
      ? present.find((row) => same(withSecrets(part, row), row))
      : undefined;
    return withSecrets(
      part,
      row ?? (present.length === value.length ? own(present, key) : undefined),
    );
  });
}

/** What stands for the values that JSON cannot express, by the name that `types` has for them. */
export const revivers: Record<string, (json: never) => unknown> = {
  date: (text: string | null) => new Date(text ?? Number.NaN),
  number: Number,
  bigint: BigInt,
  set: (items: unknown[]) => new Set(items),
  map: (entries: [unknown, unknown][]) => new Map(entries),
};

export function typeOf(value: unknown): [type: string | undefined, json: unknown] {
  if (typeof value === "bigint") return ["bigint", String(value)];
  if (typeof value === "number" && !Number.isFinite(value)) return ["number", String(value)];
  if (value instanceof Date) return ["date", value.toJSON()];
  if (value instanceof Set) return ["set", [...value]];
  if (value instanceof Map) return ["map", [...value]];
  if (value instanceof Remains) return ["instance", value.json];
  if (value instanceof Blob) return ["instance", ""];
  if (!(value instanceof Object) || hasParts(value)) return [undefined, value];
  return ["instance", Object(value).toJSON?.() ?? String(value)];
}

/** A value's texts, for people to read. */
export function textsOf(value: unknown): string[] {
  return leavesOf(value).flatMap((part) => {
    const [type, json] = typeOf(part);
    if (type) return part instanceof File ? part.name : textsOf(json);
    return part === withheld ? [] : (toTexts({ part }).get("part") ?? []).filter(Boolean);
  });
}

/** A stored path does not tell a dot within a key from one between keys. */
export const plainPath = (name: string): string => name.replaceAll("\\.", ".");
