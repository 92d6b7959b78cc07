// One reading of a form's elements after another, with the fields that are out of the page for now.
import { sameValue } from "../compare";
import { inOrder, withOldPlaces } from "../order";
import { isAmong, isTokenName } from "../secrets";
import type { SourceOwner } from "../source";
import type { Entries, FormFields } from "../texts";
import { AbsentFields } from "./absent";
import { isPlainInput } from "./controls";
import { emptyLayout, type Layout } from "./layout";
import type { LayoutWatch } from "./layout-watch";
import type { QuickRead } from "./quick-read";
import { readFields } from "./read";
import { TypedFields } from "./typed-fields";
import { isUnnamed } from "./unnamed";

export class Reader {
  readonly typed: TypedFields;
  readonly absent = new AbsentFields();
  /** The last reading, and the layout that it was made with. */
  fields: FormFields = new Map();
  layout: Layout = emptyLayout();
  /** Set while the user does nothing but type in one input. */
  quick?: QuickRead;
  /** Edited fields that have started from their defaults as their panel opened again. */
  readonly toRefill = new Map<string, Entries>();
  /** The unnamed fields that a hidden input speaks for. */
  readonly twins = new Set<string>();
  /** The fields that came with their panel in the last reading. They are no new rows. */
  private readonly opened = new Set<string>();

  constructor(private readonly owner: SourceOwner) {
    this.typed = new TypedFields(owner);
  }

  /** Gives the names whose panel has just closed. With `written`, the elements have been given those. */
  read(form: HTMLFormElement, watch: LayoutWatch, written?: FormFields): string[] {
    const [before, last] = [this.layout, written ?? this.fields];
    const layout = watch.checked();
    const shown = this.quick?.read(form, layout) ?? readFields(form, layout);
    const isRearranged = layout !== before || written !== undefined;

    if (written) this.absent.replace(written, shown);
    const closed = isRearranged && !written ? this.absent.keep(before, last, shown) : [];
    const returned = this.takeBack(shown, layout);
    if (isRearranged) this.absent.review(layout, watch.justOpened);
    for (const [name, entries] of this.toRefill) shown.set(name, entries);
    this.mergeTwins(shown, layout);

    if (watch.justOpened.size === 0) this.opened.clear();
    const arrived = isRearranged ? [...shown.keys()].filter((name) => !last.has(name)) : [];
    for (const name of [...arrived, ...returned]) {
      const toggles = layout.toggles.get(name) ?? [];
      if (toggles.some((toggle) => watch.justOpened.has(toggle))) this.opened.add(name);
    }
    const absent = this.absent.fields();
    this.layout = layout;
    this.fields =
      absent.size > 0 ? inOrder(new Map([...absent, ...shown]), withOldPlaces(shown, last)) : shown;
    return closed;
  }

  /** Whether a field's change is no edit, whatever has led to it. */
  readonly isPassive = (name: string): boolean => {
    if (this.twins.has(name) || (this.opened.has(name) && this.fields.has(name))) return true;
    if (this.typed.has(name)) return false;
    if (isUnnamed(name) || isAmong(this.owner.exclude(), name)) return true;
    return isTokenName(name) && !this.layout.named.get(name)?.some(isPlainInput);
  };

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
    const saved = (this.owner.saved() ?? this.fields) as FormFields;
    this.twins.clear();
    for (const key of layout.unnamed.keys()) {
      if (!this.typed.hasTwin(key, layout, shown)) continue;
      this.twins.add(key);
      shown.set(key, saved.get(key) ?? []);
    }
  }
}
