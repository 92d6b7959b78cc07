// One reading of a form after another. What lies between two tells an edit from all else that
// changes a form.
import { changedNames, sameValue } from "../compare";
import type { SourceOwner } from "../source";
import type { Entries, FormFields } from "../texts";
import { AbsentFields } from "./absent";
import { Authors } from "./authors";
import { emptyLayout, type Layout } from "./layout";
import type { LayoutWatch } from "./layout-watch";
import { Batches, inOldPlaces } from "./order";
import { readFields } from "./read";

export interface Reading {
  fields: FormFields;
  /** Those that have changed by no edit. */
  adopted: FormFields;
  /** Those whose panel has just closed. */
  closed: string[];
}

export class Reader {
  readonly authors: Authors;
  readonly absent = new AbsentFields();
  /** The last reading, and the layout that it was made with. */
  fields: FormFields = new Map();
  layout: Layout = emptyLayout();
  /** Fields that have started from their defaults as their panel opened. They read as if they had not. */
  readonly toRefill = new Map<string, Entries>();
  /** The unnamed fields that a hidden input speaks for. */
  readonly twins = new Set<string>();
  private readonly batches = new Batches();

  constructor(private readonly owner: SourceOwner) {
    this.authors = new Authors(owner.exclude);
  }

  /** With `written`, the elements have just been given those fields. */
  read(form: HTMLFormElement, watch: LayoutWatch, written?: FormFields): Reading {
    const [before, last] = [this.layout, written ?? this.fields];
    const layout = watch.current();
    const shown = readFields(form, layout);
    const isRearranged = layout !== before || shown.size + this.absent.all.size !== last.size;

    if (written) this.absent.replace(written, shown);
    const closed = isRearranged && !written ? this.absent.keep(before, last, shown) : [];
    const returned = this.takeBack(shown, layout);
    if (isRearranged || written) this.absent.review(form, layout, watch.justOpened);
    for (const [name, entries] of this.toRefill) shown.set(name, entries);
    this.mergeTwins(shown, layout);
    const absent = new Map(Array.from(this.absent.all, ([name, { entries }]) => [name, entries]));
    const all = inOldPlaces(shown, absent, last);

    // A field that comes with its panel is no new row, and what it holds is no edit.
    const arrived = isRearranged ? [...all.keys()].filter((name) => !last.has(name)) : [];
    const hasOpened = (name: string) =>
      layout.toggles.get(name)?.some((toggle) => watch.justOpened.has(toggle));
    const unveiled = new Set([...arrived, ...returned].filter(hasOpened));
    const changed = [...new Set([...changedNames(last, all), ...arrived])];
    const others = changed.filter((name) => !unveiled.has(name));
    const adopted = new Set([...unveiled, ...this.authors.nobodys(others, layout, before)]);

    this.layout = layout;
    this.fields = this.batches.sort(all, last.size > 0 ? adopted : new Set());
    return { fields: this.fields, adopted: this.pick(adopted), closed };
  }

  /** For the absent fields that are shown again. Gives those that had no unsaved text. */
  private takeBack(shown: FormFields, layout: Layout): string[] {
    const saved = this.owner.saved();
    const unedited: string[] = [];
    for (const [name, { entries, ...field }] of this.absent.all) {
      if (!shown.has(name)) continue;
      this.absent.all.delete(name);
      if (field.reason !== "closed" || sameValue(entries, shown.get(name))) continue;
      // Another panel may have a field of the same name.
      const [toggle] = field.toggles;
      if (toggle?.isConnected && !layout.toggles.get(name)?.includes(toggle)) continue;
      const isUnsaved = saved !== undefined && !sameValue(entries, saved.get(name));
      if (isUnsaved || field.isWritten) this.toRefill.set(name, entries);
      else unedited.push(name);
    }
    return unedited;
  }

  /** The visible half of a widget reads as unchanged while its hidden half has the text. */
  private mergeTwins(shown: Map<string, Entries>, layout: Layout): void {
    const saved = this.owner.saved();
    this.twins.clear();
    for (const key of layout.unnamed.keys()) {
      if (!this.authors.hasTwin(key, layout, shown)) continue;
      this.twins.add(key);
      if (saved) shown.set(key, (saved as FormFields).get(key) ?? []);
    }
  }

  /** In the order of the reading. One that has gone is empty. */
  private pick(names: ReadonlySet<string>): FormFields {
    if (names.size === 0) return new Map();
    const present = [...this.fields].filter(([name]) => names.has(name));
    const gone = [...names].filter((name) => !this.fields.has(name));
    return new Map([...present, ...gone.map((name) => [name, []] as const)]);
  }
}
