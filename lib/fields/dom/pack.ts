// The DOM's fields to and from what a draft stores.
import { changedNames } from "../compare";
import { isText, toPath } from "../data";
import { inOrder, sameOrder } from "../order";
import { isAmong } from "../secrets";
import type { Packed } from "../source";
import { type FormFields, toTexts } from "../texts";
import type { Control } from "./controls";
import { toFormValues } from "./read";

interface FormShape {
  groups: ReadonlyMap<string, Control[]>;
  /** The title of each field's panel, if it is in one. */
  panels: ReadonlyMap<string, string>;
}

const unlessEmpty = <Item>(list: Item[]): Item[] | undefined => (list[0] ? list : undefined);

export function packTexts(
  fields: FormFields,
  base: FormFields | undefined,
  isSecret: (name: string) => boolean,
  { groups, panels }: FormShape,
): Packed {
  const saved = base ?? fields;
  const changed = base ? changedNames(base, fields) : [...fields.keys()];
  const entriesOf = (name: string) => fields.get(name) ?? [];
  const files = changed.flatMap(entriesOf).flatMap((entry) => (isText(entry) ? [] : entry.name));
  const texts = changed.filter((name) =>
    [...entriesOf(name), ...(saved.get(name) ?? [])].every(isText),
  );
  const secrets = new Set(texts.filter(isSecret));
  const edited = texts.filter((name) => !secrets.has(name));
  // A removed row is stored as empty, or it would come back with the draft.
  const values = toFormValues(new Map(edited.map((name) => [name, entriesOf(name)])), groups);
  const inPanels = edited.flatMap((name) => {
    const title = fields.has(name) ? panels.get(name) : undefined;
    return title === undefined ? [] : [[name, title]];
  });
  const isRearranged = !sameOrder(saved, fields) || edited.some((name) => !saved.has(name));
  return {
    values,
    edited,
    order: isRearranged ? [...fields.keys()] : undefined,
    panels: inPanels.length > 0 ? Object.fromEntries(inPanels) : undefined,
    files: unlessEmpty(files),
    secrets: unlessEmpty([...secrets]),
  };
}

/** A model's draft names `rows` where the DOM has `rows.0.text`. */
function isWithin(name: string, paths: ReadonlySet<string>): boolean {
  const keys = toPath(name).split(".");
  return keys.some((_, index) => paths.has(keys.slice(0, index + 1).join(".")));
}

export function unpackTexts(
  { values, edited, order, types }: Packed,
  onto: FormFields,
  exclude: readonly string[],
): FormFields {
  const names = new Set(edited);
  const isEdited = (name: string): boolean =>
    !edited || names.has(name) || (types !== undefined && isWithin(name, names));
  const stored = toTexts(values);
  const edits = [...stored].filter(([name]) => isEdited(name) && !isAmong(exclude, name));
  const fields = new Map([...onto, ...edits]);
  // Earlier releases stored every field, and so their order.
  const isWhole = !types && edits.length < stored.size;
  return inOrder(fields, order ?? (isWhole ? stored.keys() : []));
}
