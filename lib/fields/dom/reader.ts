// One reading of a form after another. What lies between two tells an edit from all else that
// changes a form.
import { changedNames, sameValue } from "../compare";
import type { SourceOwner } from "../source";
import type { Entries, FormFields } from "../texts";
import { AbsentFields } from "./absent";
import { Authors } from "./authors";
import type { Control } from "./controls";
import { emptyLayout, type Layout } from "./layout";
import type { LayoutWatch } from "./layout-watch";
import { Batches, inOldPlaces } from "./order";
import type { QuickRead } from "./quick-read";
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
  /**
   * Fields that have come with their panel, since the user last did anything else. They are no new
   * rows, and their widgets may yet set themselves up, as those of an untouched form do.
   */
  readonly unveiled = new Set<string>();
  /** Set while the user does nothing but type in one input. */
  typing?: { element: Control; name: string; quick: QuickRead };
  /** The unnamed fields that a hidden input speaks for. */
  readonly twins = new Set<string>();
  private readonly batches = new Batches();

  constructor(private readonly owner: SourceOwner) {
    this.authors = new Authors(owner.exclude);
  }

  /** With `written`, the elements have just been given those fields. */
  read(form: HTMLFormElement, watch: LayoutWatch, written?: FormFields): Reading {
    const [before, last] = [this.layout, written ?? this.fields];
    const layout = watch.checked();
    const shown = this.typing?.quick.read(form, layout) ?? readFields(form, layout);
    const isRearranged =
      written !== undefined || layout !== before || shown.size + this.absent.all.size !== last.size;

    // The input may have another name now.
    if (layout !== before) this.typing = undefined;

    if (written) this.absent.replace(written, shown);
    const closed = isRearranged && !written ? this.absent.keep(before, last, shown) : [];
    const returned = this.takeBack(shown, layout);
    if (isRearranged) this.absent.review(layout, watch.justOpened);
    for (const [name, entries] of this.toRefill) shown.set(name, entries);
    this.mergeTwins(shown, layout);
    const all = inOldPlaces(shown, this.absent.fields(), last);

    const arrived = isRearranged ? [...all.keys()].filter((name) => !last.has(name)) : [];
    for (const name of [...arrived, ...returned]) {
      const toggles = layout.toggles.get(name) ?? [];
      if (toggles.some((toggle) => watch.justOpened.has(toggle))) this.unveiled.add(name);
    }
    const changed = [...new Set([...changedNames(last, all), ...arrived])];
    const isUnveiled = (name: string): boolean => this.unveiled.has(name) && all.has(name);
    const others = changed.filter((name) => !isUnveiled(name));
    const adopted = new Set([
      ...changed.filter(isUnveiled),
      ...this.authors.nobodys(others, last, layout, before),
    ]);

    // Until the user comes, no order has been saved that new fields would have to follow.
    const saved = this.owner.saved();
    const isBatch = saved !== undefined || this.authors.hasCause();
    const batch = arrived.filter((name) => isBatch && adopted.has(name) && !saved?.has(name));
    this.layout = layout;
    this.fields = this.batches.sort(all, batch);
    return { fields: this.fields, adopted: this.pick(adopted), closed };
  }

  /** The browser resets the elements, and the fields that have none go with them. */
  dropAbsent(): void {
    this.fields = new Map([...this.fields].filter(([name]) => !this.absent.all.has(name)));
    this.absent.all.clear();
  }

  /** For the absent fields that are shown again. Gives those that have no unsaved text. */
  private takeBack(shown: FormFields, layout: Layout): string[] {
    const saved = this.owner.saved();
    const unedited: string[] = [];
    for (const [name, { entries, ...field }] of this.absent.all) {
      if (!shown.has(name)) continue;
      this.absent.all.delete(name);
      if (field.reason !== "closed") continue;
      // Another panel may have a field of the same name.
      const [toggle] = field.toggles;
      if (toggle?.isConnected && !layout.toggles.get(name)?.includes(toggle)) continue;
      const isUnsaved = saved !== undefined && !sameValue(entries, saved.get(name));
      const isEmptied = (isUnsaved || field.isWritten) && !sameValue(entries, shown.get(name));
      if (isEmptied) this.toRefill.set(name, entries);
      if (!isUnsaved) unedited.push(name);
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
