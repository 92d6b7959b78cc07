// The DOM's fields to and from what a draft stores.
import { changedNames } from "../compare";
import { isText, toPath } from "../data";
import type { Packed } from "../source";
import { type FormFields, type FormValues, toTexts } from "../texts";

/** `texts` are those of `fields`. */
export function packTexts(
  texts: FormValues,
  fields: FormFields,
  saved: FormFields,
  isPublic: (name: string) => boolean,
): Packed {
  const edited = changedNames(saved, fields);
  const files = edited
    .flatMap((name) => fields.get(name) ?? [])
    .flatMap((entry) => (isText(entry) ? [] : entry.name));
  // A removed row is stored as empty, or it would come back with the draft.
  const removed = edited.filter((name) => !fields.has(name)).map((name) => [name, []] as const);
  const entries = [...Object.entries(texts), ...removed];
  return {
    values: Object.fromEntries(entries.filter(([name]) => isPublic(name))),
    files: files.length > 0 ? files : undefined,
    edited: edited.filter(isPublic),
  };
}

/** A model's draft names `rows` where the DOM has `rows.0.text`. */
function isWithin(name: string, paths: ReadonlySet<string>): boolean {
  const keys = toPath(name).split(".");
  return keys.some((_, index) => paths.has(keys.slice(0, index + 1).join(".")));
}

export function unpackTexts(
  { values, edited, types }: Packed,
  onto: FormFields,
  isPublic: (name: string) => boolean,
): FormFields {
  const names = new Set(edited);
  const isEdited = (name: string): boolean =>
    !edited || names.has(name) || (types !== undefined && isWithin(name, names));
  // The draft's order comes first, as it may be all that was changed.
  const fields = new Map<string, readonly FormDataEntryValue[]>();
  for (const [name, texts] of toTexts(values)) {
    const entries = isEdited(name) && isPublic(name) ? texts : onto.get(name);
    if (entries) fields.set(name, entries);
  }
  for (const [name, entries] of onto) if (!fields.has(name)) fields.set(name, entries);
  return fields;
}
