// While the user types on in one input, a draft is written three times a second. Making a `FormData`
// each time is most of what that costs, and most forms have nothing in it that their inputs lack.
import { sameValue } from "../compare";
import type { Entries } from "../texts";
import { type Control, holdsText, isNative } from "./controls";
import type { Layout } from "./layout";
import { entriesOf, readFields } from "./read";
import { readUnnamed } from "./unnamed";

interface Field {
  name: string;
  read: () => Entries;
}

/** Gives the same list for as long as the text stays, which makes comparing quick too. */
function textReader(control: Control, first: Entries): () => Entries {
  let entries = first;
  return () => {
    const { value } = control;
    if (value !== entries[0]) entries = [value];
    return entries;
  };
}

/** None if the form's `FormData`, which is `sent`, may say more than its native fields do. */
function nativeFields(layout: Layout, sent: ReadonlyMap<string, Entries>): Field[] | undefined {
  const fields: Field[] = [];
  for (const [name, controls] of layout.named) {
    const [first, second] = controls;
    const entries = sent.get(name) ?? [];
    if (!sameValue(entries, entriesOf(controls))) return undefined;
    const isText = first && !second && holdsText(first);
    fields.push({ name, read: isText ? textReader(first, entries) : () => entriesOf(controls) });
  }
  for (const [name, element] of layout.unnamed)
    fields.push({ name, read: () => readUnnamed(element) });
  return fields.length === sent.size && [...layout.names.keys()].every(isNative)
    ? fields
    : undefined;
}

/** One run of typing. Its first reading is a full one, which tells whether the rest can be quick. */
export class QuickRead {
  private known?: { layout: Layout; fields: Field[] | undefined };

  read(form: HTMLFormElement, layout: Layout): Map<string, Entries> {
    if (this.known?.layout === layout && this.known.fields) {
      const shown = new Map<string, Entries>();
      for (const field of this.known.fields) shown.set(field.name, field.read());
      return shown;
    }
    const sent = readFields(form, layout);
    if (this.known?.layout !== layout) this.known = { layout, fields: nativeFields(layout, sent) };
    return sent;
  }
}
