// What earlier releases have stored, as today's code takes it. Each has samples in the tests.
import { isBlank, isWithin, toPath, toTexts, toTyped } from "@/lib/fields";
import { type Packed, parseDraft, prefix, unlessBlocked, writeDraft } from "./storage";

/** One release kept its quiet copies in `sessionStorage`, under the keys of drafts. */
export function moveSessionCopies(): void {
  unlessBlocked(() => {
    for (const key of Object.keys(sessionStorage).filter((key) => key.startsWith(prefix))) {
      const copy = parseDraft(key, sessionStorage.getItem(key));
      const isStuck = typeof copy === "object" && writeDraft({ before: {}, ...copy });
      if (!isStuck) sessionStorage.removeItem(key);
    }
  });
}

/**
 * Tells the names that Restore sets. Earlier releases stored the unedited fields too, and the first
 * did not say which those were. `takesAll`: the form has no other source for them.
 */
export function editedIn({ values, edited }: Packed, takesAll: boolean): (name: string) => boolean {
  const tops = new Set(edited?.flatMap((path) => [path, path.split(".")[0]]));
  const hasUnedited = Object.keys(values).some((key) => !tops.has(key) && !isBlank(values[key]));
  if (!edited || (takesAll && hasUnedited)) return () => true;
  const names = new Set(edited);
  return (name) => names.has(name) || edited.some((path) => isWithin(toPath(name), path));
}

/**
 * The values of a draft with no `types`, for a model. It was written from the DOM, or by a release
 * that kept no types, so they come from the model's present values.
 */
export function typedByModel({ values }: Packed, present: object): Record<string, unknown> {
  const isFromDom = Object.values(values)
    .flat()
    .every((value) => typeof value === "string");
  const names = Object.keys(values);
  if (isFromDom) {
    const typed = toTyped(toTexts(values), present) as Record<string, unknown>;
    const isStored = (key: string) => names.some((name) => isWithin(toPath(name), key));
    return Object.fromEntries(Object.entries(typed).filter(([key]) => isStored(key)));
  }
  const withDate = (key: string, value: unknown) =>
    Reflect.get(present, key) instanceof Date && value ? new Date(String(value)) : value;
  return Object.fromEntries(names.map((key) => [key, withDate(key, values[key])]));
}
