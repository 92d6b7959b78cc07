// Edits to and from the JSON that a draft stores.
import {
  type Fields,
  flatten,
  group,
  hasParts,
  isEmpty,
  isMoved,
  isText,
  isUnnamed,
  isWithin,
  listOf,
  mapParts,
  nest,
  orderName,
  own,
  same,
  textsIn,
  toTexts,
  withFields,
} from "@/lib/fields";
import { Attachments, filesOf, missingFiles, withAttachments } from "./attachments";
import type { Keeper } from "./keeper";
import { type Edit, onlyNamed, valuesOf } from "./ledger";
import { editedIn, typedByModel } from "./released";
import type { Packed, StoredDraft } from "./storage";
import type { FileKeeper } from "./types";

/** Stands in a stored list for a secret, which Restore leaves as the form has it. */
const withheld = Symbol("withheld");

/** What is stored of a file, or of a class's instance. It can be copied, but cannot stand for that. */
export class Remains {
  constructor(readonly json: unknown) {}
}

/** Whether a stored value is all there, and so can go into a form. */
export function isKept(value: unknown): boolean {
  return hasParts(value) ? Object.values(value).every(isKept) : !(value instanceof Remains);
}

/** A stored value, with its secrets from the form's present one. A row is found by its other parts. */
export function withSecrets(value: unknown, present: unknown): unknown {
  if (value === withheld) return present ?? "";
  if (!hasParts(value) || value === group) return value;
  const rows = Array.isArray(value) && Array.isArray(present) ? present : undefined;
  const hasSecret = (part: unknown): boolean =>
    hasParts(part) ? Object.values(part).some(hasSecret) : part === withheld;
  return mapParts(value, (part, key) => {
    if (!hasSecret(part)) return part;
    if (!rows) return withSecrets(part, own(present, key));
    const row = hasParts(part) ? rows.find((row) => same(withSecrets(part, row), row)) : undefined;
    return withSecrets(part, row ?? (rows.length === value.length ? own(rows, key) : undefined));
  });
}

/** What stands for the values that JSON cannot express, by the name that `types` has for them. */
const revivers: Record<string, (json: never) => unknown> = {
  date: (text: string | null) => new Date(text ?? Number.NaN),
  number: Number,
  bigint: BigInt,
  set: (items: unknown[]) => new Set(items),
  map: (entries: [unknown, unknown][]) => new Map(entries),
};

function typeOf(value: unknown): [type: string | undefined, json: unknown] {
  if (typeof value === "bigint") return ["bigint", String(value)];
  if (typeof value === "number" && !Number.isFinite(value)) return ["number", String(value)];
  if (value instanceof Date) return ["date", value.toJSON()];
  if (value instanceof Set || value instanceof Map)
    return [value instanceof Set ? "set" : "map", [...value]];
  if (value instanceof Remains) return ["instance", value.json];
  if (!(value instanceof Object) || hasParts(value)) return [undefined, value];
  return ["instance", Object(value).toJSON?.() ?? String(value)];
}

const plainPath = (name: string): string => name.replaceAll("\\.", ".");
const unlessEmpty = <Item>(items: Iterable<Item>): Item[] | undefined => {
  const list = [...items];
  return list.length > 0 ? list : undefined;
};

/** What may be stored of some edits. None if that is nothing, or for a quiet copy no text. */
export function pack(edits: Edit[], keeper: Keeper): Packed | undefined {
  const { source, secrets, reader } = keeper;
  const isQuiet = edits[0]?.state === "quiet";
  const fields = withFields(edits.length > 0 ? reader.now : new Map(), valuesOf(edits));
  const [kept, types] = [new Map<string, unknown>(), {} as Record<string, string>];
  const [files, secretNames, holes] = [new Attachments(keeper), new Set<string>(), [] as string[]];

  function encode(value: unknown, path: string, edit: Edit): unknown {
    const shown = value === withheld ? undefined : secrets.without(value, path, edit, fields);
    if (shown !== value) {
      const isTyped =
        !isEmpty(value) &&
        value !== withheld &&
        (shown !== undefined || !textsIn(edit.base).includes(String(value)));
      if (isTyped) secretNames.add(edit.name);
      if (shown === undefined) holes.push(path);
      return shown ?? "";
    }
    files.add(value, path, edit);
    const [type, json] = value instanceof Blob ? ["instance", ""] : typeOf(value);
    if (type) types[path] = type;
    return hasParts(json) && json !== group
      ? mapParts(json, (part, key) => encode(part, `${path}.${key}`, edit))
      : json;
  }

  for (const edit of edits.filter(({ name }) => name !== orderName)) {
    const { name, value } = edit;
    const path = plainPath(name);
    // The DOM's list of one text is stored as that text.
    const isOne =
      Array.isArray(value) && value.length === 1 && (!source.isModel || isUnnamed(name));
    const parts = listOf(value);
    const count = holes.length;
    const json = encode(isOne ? value[0] : value, path, edit);
    const isFiles =
      parts.length > 0 && parts.every((part) => part instanceof Blob && !files.isKept(part));
    if (holes.at(-1) === path && holes.length > count) holes.pop();
    else if (!isFiles && (isKept(value) || !isEmpty(json) || hasParts(json)))
      kept.set(name, json ?? (source.isModel ? json : []));
  }

  const order = isQuiet ? undefined : (valuesOf(edits).get(orderName) as string[] | undefined);
  if (
    kept.size === 0 &&
    (isQuiet || files.named.size + secretNames.size + (order?.length ?? 0) === 0)
  )
    return undefined;
  const stored = edits.filter(({ name }) => kept.has(name));
  const known = stored.filter(
    ({ name, wasThere }) => wasThere ?? (reader.first?.has(name) && !isUnnamed(name)),
  );
  const tableOf = <Value>(pick: (edit: Edit) => Value | undefined) =>
    Object.fromEntries(
      stored.flatMap((edit) => {
        const value = pick(edit);
        return value === undefined ? [] : [[plainPath(edit.name), value]];
      }),
    );
  const panels = tableOf(({ name, value }) =>
    value === undefined ? undefined : source.panels.get(name),
  );
  return {
    values: source.isModel ? nest(kept) : Object.fromEntries(kept),
    edited: [...kept.keys()].map(plainPath),
    order,
    types: source.isModel ? types : undefined,
    known: source.isModel ? unlessEmpty(known.map(({ name }) => plainPath(name))) : undefined,
    chosen: unlessEmpty(stored.flatMap(({ name, by }) => (by === "typing" ? [] : plainPath(name)))),
    panels: Object.keys(panels).length > 0 ? panels : undefined,
    files: unlessEmpty(files.named.values()),
    attached: Object.keys(files.attached).length > 0 ? files.attached : undefined,
    secrets: unlessEmpty(secretNames),
    withheld: unlessEmpty(holes),
    [isQuiet ? "before" : "began"]: tableOf(({ starts }) => starts),
  };
}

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
  if (source.isModel && types)
    for (const name of edited)
      if (![...stored.keys()].some((other) => plainPath(other) === name))
        fields.set(name, undefined);
  if (isMoved(order, [...reader.now.keys()])) fields.set(orderName, order);
  for (const [name, value] of fields)
    if (listOf(value).includes(lost) && isEmpty(textsIn(value))) fields.delete(name);
  // What a draft only names is still worth an offer.
  const isOnlyNamed =
    !before && (missingFiles(draft, filesOf(keeper)) || (draft.secrets && fields.size === 0));
  if (isOnlyNamed) fields.set(onlyNamed, lost);
  for (const [name, title] of Object.entries(draft.panels ?? {})) source.panels.set(name, title);

  return Array.from(fields, ([name, value]) => ({
    ...{ name, value, base: undefined, batch, isOwn: false, sent: [] },
    by: draft.chosen?.includes(plainPath(name)) ? "act" : "typing",
    wasThere: source.isModel && draft.known?.includes(plainPath(name)),
    state: before ? "quiet" : "waiting",
    starts: (own(before ?? began, plainPath(name)) ?? []) as number[],
  }));
}
