// Turns a stored draft into edits for one form.
import {
  type Fields,
  flatten,
  hasParts,
  isEmpty,
  isMoved,
  isText,
  isUnnamed,
  isWithin,
  listOf,
  mapParts,
  orderName,
  own,
  textsIn,
  toTexts,
} from "@/lib/fields";
import { filesOf, missingFiles, withAttachments } from "./attachments";
import type { Keeper } from "./keeper";
import { type Edit, onlyNamed } from "./ledger";
import { editedIn, typedByModel } from "./released";
import type { Packed, StoredDraft } from "./storage";
import { plainPath, Remains, revivers, withheld } from "./stored-values";
import type { FileKeeper } from "./types";

/** Stands for a file whose bytes are not at hand. */
const lost = new Remains("");

/** Stored JSON with its types and its files back. */
function revive(json: unknown, path: string, draft: Packed, files?: FileKeeper): unknown {
  if (draft.withheld?.includes(path)) return withheld;
  let value = hasParts(json)
    ? mapParts(json, (part, key) => revive(part, path ? `${path}.${key}` : key, draft, files))
    : withAttachments(json, path, draft, files);
  if (value === undefined || value instanceof Blob) return value ?? lost;
  if (Array.isArray(value) && value.some((part) => part instanceof Blob)) {
    value = value.filter((part) => part !== lost);
  }
  const type = own(draft.types, path);
  if (!isText(type)) return value;
  try {
    return (own(revivers, type) as (json: unknown) => unknown)(value);
  } catch {
    return new Remains(value);
  }
}

/** A draft's values as this form's fields. It may have been written from the other kind of source. */
function fieldsOf(draft: StoredDraft, keeper: Keeper): Fields {
  const { source, reader } = keeper;
  const values = revive(draft.values, "", draft, filesOf(keeper)) as Record<string, unknown>;
  const entries = Object.entries(values);
  const isDoms = ([name]: [string, unknown]) => isUnnamed(name) || !(source.isModel || draft.types);
  const fromDom = entries.filter(isDoms).map(([name, value]) => [name, listOf(value)] as const);
  const rest = Object.fromEntries(entries.filter((entry) => !isDoms(entry)));
  if (!source.isModel) return new Map([...fromDom, ...toTexts(rest)]);
  const typed = draft.types ? rest : typedByModel({ values: rest }, source.toValues(reader.now));
  return flatten(typed, "", new Map(fromDom));
}

/** The edits of a stored draft, for a form. */
export function unpack(draft: StoredDraft, batch: string, keeper: Keeper): Edit[] {
  const { source, secrets, reader } = keeper;
  const { before, began, edited = [], order = [], types } = draft;
  const { version, takesAll = false } = keeper.options();
  // With its record gone, the draft is all that is left of the other fields too.
  const isEdited = editedIn(
    draft,
    !began && ((takesAll && !types) || (draft.version !== undefined && version === undefined)),
  );
  const stored = fieldsOf(draft, keeper);
  const holdsEdit = (name: string) =>
    Array.isArray(stored.get(name)) && edited.some((path) => isWithin(path, name));
  const fields = new Map(
    [...stored].filter(
      ([name]) => (isEdited(plainPath(name)) || holdsEdit(name)) && !secrets.isExcluded(name),
    ),
  );
  // A model's field that was cleared has no JSON.
  const paths = new Set(Array.from(stored.keys(), plainPath));
  const cleared = source.isModel && types ? edited.filter((name) => !paths.has(name)) : [];
  for (const name of cleared) fields.set(name, undefined);
  if (isMoved(order, [...reader.now.keys()])) fields.set(orderName, order);
  for (const [name, value] of fields) {
    const isOnlyLostFiles = listOf(value).includes(lost) && isEmpty(textsIn(value));
    if (isOnlyLostFiles) fields.delete(name);
  }
  // What a draft only names is still worth an offer.
  const isOnlyNamed =
    !before && (missingFiles(draft, filesOf(keeper)) || (draft.secrets && fields.size === 0));
  if (isOnlyNamed) fields.set(onlyNamed, lost);
  for (const [name, title] of Object.entries(draft.panels ?? {})) source.panels.set(name, title);

  return Array.from(fields, ([name, value]) => ({
    name,
    value,
    base: undefined,
    batch,
    isOwn: false,
    sent: [],
    by: draft.chosen?.includes(plainPath(name)) ? "act" : "typing",
    wasThere: source.isModel && draft.known?.includes(plainPath(name)),
    state: before ? "quiet" : "waiting",
    starts: (own(before ?? began, plainPath(name)) ?? []) as number[],
  }));
}
