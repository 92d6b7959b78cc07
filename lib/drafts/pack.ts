// Turns edits into the JSON that a draft stores.
import {
  group,
  hasParts,
  isEmpty,
  isText,
  isUnnamed,
  listOf,
  mapParts,
  nest,
  orderName,
  textsIn,
  withFields,
} from "@/lib/fields";
import type { Keeper } from "./keeper";
import { type Edit, valuesOf } from "./ledger";
import { addresses, type Packed } from "./storage";
import { isKept, plainPath, typeOf, withheld } from "./stored-values";

/** What may be stored of some edits. None if that is nothing, or for a quiet copy no text. */
export function pack(edits: Edit[], keeper: Keeper): Packed | undefined {
  const { source, secrets, reader, shelf } = keeper;
  const isQuiet = edits[0]?.state === "quiet";
  const fields = withFields(reader.now, valuesOf(edits));
  const keep = shelf.files?.collect(() => keeper.flush());
  const kept = new Map<Edit, unknown>();
  const types: Record<string, string> = {};
  const attached: NonNullable<Packed["attached"]> = {};
  /** The names of the files that are not kept. A picture has none. */
  const unkept = new Map<unknown, string>();
  /** The fields in which the user has typed a secret, and the paths of all that are left out. */
  const secretNames = new Set<string>();
  const holes = new Set<string>();

  function attach(item: Blob | string, key: string): void {
    const [id = "", name = ""] = [keep?.(item), (item as File).name];
    if (keep) attached[key] = [id, name];
    if (!id) unkept.set(item, name);
  }

  function encode(value: unknown, path: string, edit: Edit): unknown {
    const shown = value === withheld ? undefined : secrets.without(value, path, edit, fields);
    if (shown !== value) {
      const isNew = shown !== undefined || !textsIn(edit.base).includes(String(value));
      if (isNew && value !== withheld && !isEmpty(value)) secretNames.add(edit.name);
      if (shown === undefined) holes.add(path);
      return shown ?? "";
    }
    if (value instanceof Blob) attach(value, path);
    for (const address of (isText(value) && value.match(addresses)) || []) {
      if (!textsIn(edit.base).some((text) => text.includes(address))) attach(address, address);
    }
    const [type, json] = typeOf(value);
    if (type) types[path] = type;
    if (!hasParts(json) || json === group) return json;
    return mapParts(json, (part, key) => encode(part, `${path}.${key}`, edit));
  }

  for (const edit of edits.filter(({ name }) => name !== orderName)) {
    const { name, value } = edit;
    const path = plainPath(name);
    const parts = listOf(value);
    // The DOM's list of one text is stored as that text.
    const isOne = parts.length === 1 && (!source.model || isUnnamed(name));
    const json = encode(isOne ? parts[0] : value, path, edit);
    const isOnlyNamed = parts[0] instanceof Blob && parts.every((part) => unkept.has(part));
    if (holes.delete(path) || isOnlyNamed) continue;
    if (isKept(value) || !isEmpty(json) || hasParts(json))
      kept.set(edit, source.model ? json : (json ?? []));
  }

  const order = isQuiet ? [] : ((valuesOf(edits).get(orderName) ?? []) as string[]);
  if (kept.size === 0 && (isQuiet || unkept.size + secretNames.size + order.length === 0))
    return undefined;
  const values = new Map(Array.from(kept, ([{ name }, json]) => [name, json]));
  /** By path, what `read` gives for each edit that it gives anything for. */
  const tableOf = <Value>(read: (edit: Edit) => Value | false | undefined): Record<string, Value> =>
    Object.fromEntries(
      [...kept.keys()].filter(read).map((edit) => [plainPath(edit.name), read(edit) as Value]),
    );
  const pathsOf = (test: (edit: Edit) => unknown): string[] => Object.keys(tableOf(test));
  const wasThere = ({ name, wasThere }: Edit) =>
    wasThere ?? (reader.first?.has(name) && !isUnnamed(name));
  const optional = {
    order,
    attached,
    known: source.model ? pathsOf(wasThere) : [],
    chosen: pathsOf(({ by }) => by !== "typing"),
    panels: tableOf(({ name, value }) => value !== undefined && source.panels.get(name)),
    files: [...unkept.values()],
    secrets: [...secretNames],
    withheld: [...holes],
  };
  return {
    ...(source.model ? { values: nest(values), types } : { values: Object.fromEntries(values) }),
    edited: Array.from(values.keys(), plainPath),
    ...Object.fromEntries(Object.entries(optional).filter(([, it]) => Object.keys(it).length > 0)),
    [isQuiet ? "before" : "began"]: tableOf(({ starts }) => starts),
  };
}
