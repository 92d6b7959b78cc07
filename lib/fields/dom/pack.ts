// The DOM's fields to and from what a draft stores.
import { changedNames } from "../compare";
import { isText, toPath } from "../data";
import type { Packed } from "../source";
import { type FormFields, type FormValues, toTexts } from "../texts";

/** `texts` are those of `fields`, and are used up. `panels` has the title of each field's panel, if it is in one. */
export function packTexts(
  texts: FormValues,
  fields: FormFields,
  saved: FormFields,
  isPublic: (name: string) => boolean,
  panels: ReadonlyMap<string, string> = new Map(),
): Packed {
  const edited = changedNames(saved, fields);
  const files = edited
    .flatMap((name) => fields.get(name) ?? [])
    .flatMap((entry) => (isText(entry) ? [] : entry.name));
  // A removed row is stored as empty, or it would come back with the draft.
  const removed = edited
    .filter((name) => !fields.has(name) && isPublic(name))
    .map((name) => [name, []] as const);
  const values = removed.length > 0 ? { ...texts, ...Object.fromEntries(removed) } : texts;
  for (const name of fields.keys()) if (!isPublic(name)) delete values[name];
  const inPanels = edited.filter((name) => panels.has(name) && fields.has(name) && isPublic(name));
  return {
    values,
    panels:
      inPanels.length > 0
        ? Object.fromEntries(inPanels.map((name) => [name, panels.get(name) ?? ""]))
        : undefined,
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
