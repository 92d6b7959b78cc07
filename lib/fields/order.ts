// The order of fields counts, as rows that are named after their ids change nothing else when they move.
import type { Fields } from "./source";

/** Whether the names that both have come in the same order. */
export function sameOrder(a: Fields, b: Fields): boolean {
  const others = b.keys();
  for (const name of a.keys()) {
    if (!b.has(name)) continue;
    let other = others.next().value;
    while (other !== undefined && !a.has(other)) other = others.next().value;
    if (name !== other) return false;
  }
  return true;
}

/** `fields`, with these names first and in this order. */
export function inOrder<Value>(
  fields: ReadonlyMap<string, Value>,
  names: Iterable<string>,
): Map<string, Value> {
  const all = [...new Set([...names, ...fields.keys()])].filter((name) => fields.has(name));
  return new Map(all.map((name) => [name, fields.get(name) as Value]));
}

/** The names of `now`, with each other name of `last` after the one that it followed there. */
export function withOldPlaces(now: Fields, last: Fields): string[] {
  const followers = new Map<string | undefined, string[]>();
  let lead: string | undefined;
  for (const name of last.keys()) {
    if (now.has(name)) lead = name;
    else if (followers.has(lead)) followers.get(lead)?.push(name);
    else followers.set(lead, [name]);
  }
  const rest = [...now.keys()].flatMap((name) => [name, ...(followers.get(name) ?? [])]);
  return [...(followers.get(undefined) ?? []), ...rest];
}
