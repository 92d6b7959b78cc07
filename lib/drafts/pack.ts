// Turns edits into the JSON that a draft stores.
import {
  group,
  hasParts,
  isEmpty,
  isUnnamed,
  listOf,
  mapParts,
  nest,
  orderName,
  textsIn,
  withFields,
} from "@/lib/fields";
import { Attachments } from "./attachments";
import type { Keeper } from "./keeper";
import { type Edit, valuesOf } from "./ledger";
import type { Packed } from "./storage";
import { isKept, plainPath, typeOf, withheld } from "./stored-values";

const unlessEmpty = <Item>(items: Iterable<Item>): Item[] | undefined => {
  const list = [...items];
  return list.length > 0 ? list : undefined;
};

/** What may be stored of some edits. None if that is nothing, or for a quiet copy no text. */
export function pack(edits: Edit[], keeper: Keeper): Packed | undefined {
  const { source, secrets, reader } = keeper;
  const isQuiet = edits[0]?.state === "quiet";
  const fields = withFields(edits.length > 0 ? reader.now : new Map(), valuesOf(edits));
  const kept = new Map<string, unknown>();
  const types: Record<string, string> = {};
  const files = new Attachments(keeper);
  /** The fields in which the user has typed a secret, and the paths of all that are left out. */
  const secretNames = new Set<string>();
  const holes: string[] = [];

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
    const isSecret = holes.length > count && holes.at(-1) === path;
    if (isSecret) holes.pop();
    else if (!isFiles && (isKept(value) || !isEmpty(json) || hasParts(json)))
      kept.set(name, json ?? (source.isModel ? json : []));
  }

  const order = isQuiet ? undefined : (valuesOf(edits).get(orderName) as string[] | undefined);
  const isWorthAnOffer = !isQuiet && files.named.size + secretNames.size + (order?.length ?? 0) > 0;
  if (kept.size === 0 && !isWorthAnOffer) return undefined;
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
