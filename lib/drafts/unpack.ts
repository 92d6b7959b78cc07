// Turns a stored draft into edits for one form.
import {
  type Fields,
  flatten,
  hasParts,
  isMoved,
  isText,
  isUnnamed,
  listOf,
  mapParts,
  orderName,
  own,
  pick,
  toTexts,
} from "@/lib/fields";
import type { Keeper } from "./keeper";
import { type Edit, onlyNamed } from "./ledger";
import { editedIn, typedByModel } from "./released";
import { idOf, type StoredDraft } from "./storage";
import { plainPath, Remains, revivers, withheld } from "./stored-values";

/** Stands for a file whose bytes are not at hand. */
const lost = new Remains("");

/** A draft's values as this form's fields. It may have been written from the other kind of source. */
function fieldsOf(draft: StoredDraft, { source, reader, shelf }: Keeper): Fields {
  /** Stored JSON with its types and its files back. */
  function revive(json: unknown, path: string): unknown {
    if (draft.withheld?.includes(path)) return withheld;
    const value = hasParts(json)
      ? mapParts(json, (part, key) => revive(part, path ? `${path}.${key}` : key))
      : (shelf.files?.revive(json, path, draft) ?? json);
    if (own(draft.attached, path)) return value instanceof Blob ? value : lost;
    const isFiles = Array.isArray(value) && value.some((part) => part instanceof Blob);
    if (isFiles) return value.filter((part) => part !== lost);
    const type = own(draft.types, path);
    try {
      return isText(type) ? (own(revivers, type) as (json: unknown) => unknown)(value) : value;
    } catch {
      return new Remains(value);
    }
  }

  const entries = Object.entries(revive(draft.values, "") as object);
  const isDoms = ([name]: [string, unknown]) => isUnnamed(name) || !(source.model || draft.types);
  const fromDom = new Map(entries.filter(isDoms).map(([name, value]) => [name, listOf(value)]));
  const rest = Object.fromEntries(entries.filter((entry) => !isDoms(entry)));
  if (!source.model) return new Map([...fromDom, ...toTexts(rest)]);
  return flatten(draft.types ? rest : typedByModel(rest, source.toValues(reader.now)), "", fromDom);
}

export function unpack(draft: StoredDraft, keeper: Keeper): Edit[] {
  const { source, secrets, reader, shelf } = keeper;
  const { before, began, edited = [], order = [], types, attached = {} } = draft;
  const stored = fieldsOf(draft, keeper);
  const isEdited = editedIn(draft, keeper.options);
  const isLost = (value: unknown) => listOf(value)[0] === lost && new Set(listOf(value)).size === 1;
  const fields = new Map(
    pick(
      stored,
      (name, value) =>
        isEdited(plainPath(name), value) && !secrets.isExcluded(name) && !isLost(value),
    ),
  );
  // A model's field that was cleared has no JSON.
  const paths = new Set(Array.from(stored.keys(), plainPath));
  for (const name of source.model && types ? edited : [])
    if (!paths.has(name)) fields.set(name, undefined);
  if (isMoved(order, [...reader.now.keys()])) fields.set(orderName, order);
  for (const [name, title] of Object.entries(draft.panels ?? {})) source.panels.set(name, title);

  const gone = new Map(Object.values(attached).filter(([id]) => id && !shelf.files?.has(id)));
  const files = gone.size > 0 ? [...(draft.files ?? []), ...gone.values()] : draft.files;
  // What a draft only names is still worth an offer.
  if (!before && (files || (draft.secrets && fields.size === 0))) fields.set(onlyNamed, lost);

  const batch = {
    id: idOf(draft.storageKey),
    savedAt: draft.savedAt,
    about: { ...draft, files },
    stored: draft,
  };
  return Array.from(fields, ([name, value]) => ({
    name,
    value,
    batch,
    sent: [],
    by: draft.chosen?.includes(plainPath(name)) ? "act" : "typing",
    wasThere: source.model && draft.known?.includes(plainPath(name)),
    state: before ? "quiet" : "waiting",
    starts: (own(before ?? began, plainPath(name)) ?? []) as number[],
  }));
}
