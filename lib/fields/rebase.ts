// What counts as saved, once the app has changed a value.
import { sameValue } from "./compare";
import { isPlain, own } from "./data";

export interface Rebased {
  saved: unknown;
  /** Whether the change has replaced something that the user had edited. */
  overwrites: boolean;
}

function hasSameParts(before: unknown, after: unknown): before is object {
  if (Array.isArray(before)) return Array.isArray(after) && after.length === before.length;
  return isPlain(before) && isPlain(after);
}

/**
 * The app has turned `before` into `after`. The parts that it changed count as saved from now on,
 * and the user's edits of the others stay edits. So does one that `isKept` finds in the new value.
 */
export function rebase(
  saved: unknown,
  before: unknown,
  after: unknown,
  isKept: (saved: unknown, before: unknown, after: unknown) => boolean,
): Rebased {
  if (sameValue(before, after)) return { saved, overwrites: false };
  if (sameValue(saved, before)) return { saved: after, overwrites: false };
  if (sameValue(saved, after)) return { saved, overwrites: true };
  if (!hasSameParts(before, after)) {
    return isKept(saved, before, after)
      ? { saved, overwrites: false }
      : { saved: after, overwrites: true };
  }

  const next = Array.isArray(before)
    ? [...(Array.isArray(saved) ? saved : [])]
    : { ...(isPlain(saved) && saved) };
  let overwrites = false;
  for (const key of new Set([...Object.keys(before), ...Object.keys(after as object)])) {
    const part = rebase(own(saved, key), own(before, key), own(after, key), isKept);
    if (part.saved !== own(saved, key)) Reflect.set(next, key, part.saved);
    overwrites ||= part.overwrites;
  }
  return { saved: next, overwrites };
}
