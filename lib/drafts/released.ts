// What earlier releases have stored, as today's code takes it. Each has samples in the tests.
import { isBlank, isText, isWithin, toPath, toTexts, toTyped } from "@/lib/fields";
import { attempt, parseDraft, prefix, type StoredDraft, writeDraft } from "./storage";
import type { KeeperOptions } from "./types";

/** One release kept its quiet copies in `sessionStorage`, under the keys of drafts. */
export function moveSessionCopies(): void {
  for (const key of attempt(() => Object.keys(sessionStorage)) ?? []) {
    const copy = key.startsWith(prefix) && parseDraft(key, sessionStorage.getItem(key));
    const isStuck = typeof copy === "object" && writeDraft({ before: {}, ...copy });
    if (copy && !isStuck) sessionStorage.removeItem(key);
  }
}

/**
 * Tells the fields that Restore sets. Earlier releases stored the unedited ones too, and the first
 * did not say which those were.
 */
export function editedIn(
  { values, edited, began, types, version }: StoredDraft,
  options: KeeperOptions,
): (name: string, value: unknown) => boolean {
  const tops = new Set(edited?.flatMap((path) => [path, path.split(".")[0]]));
  const hasUnedited = Object.keys(values).some((key) => !tops.has(key) && !isBlank(values[key]));
  // With its record gone, the draft is all that is left of the other fields too.
  const isAll =
    (options.takesAll && !types) || (version !== undefined && options.version === undefined);
  if (!edited || (!began && isAll && hasUnedited)) return () => true;
  const names = new Set(edited);
  return (name, value) =>
    names.has(name) ||
    edited.some(
      (path) => isWithin(toPath(name), path) || (Array.isArray(value) && isWithin(path, name)),
    );
}

/**
 * The values of a draft with no `types`, for a model. It was written from the DOM, or by a release
 * that kept no types, so they come from the model's present values.
 */
export function typedByModel(values: Record<string, unknown>, present: object): object {
  const names = Object.keys(values);
  if (Object.values(values).flat().every(isText)) {
    const isStored = ([key]: [string, unknown]) =>
      names.some((name) => isWithin(toPath(name), key));
    return Object.fromEntries(Object.entries(toTyped(toTexts(values), present)).filter(isStored));
  }
  const withDate = (key: string, value: unknown) =>
    Reflect.get(present, key) instanceof Date && value ? new Date(String(value)) : value;
  return Object.fromEntries(names.map((key) => [key, withDate(key, values[key])]));
}
