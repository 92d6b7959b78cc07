// What the fields are rendered from: the app's record, with whatever is being written into the form.

import type { DraftVersion } from "@/lib/drafts";
import { liveEdits, type Remount, valuesOf } from "@/lib/drafts/internal";
import {
  type Fields,
  type FormValues,
  includesValues,
  isChoice,
  isEmpty,
  isPlainInput,
  namedFields,
  pathOf,
  rememberFocus,
  same,
  toTexts,
  toTyped,
  withFields,
} from "@/lib/fields";
import type { Form } from "./form";
import type { SaveTrigger } from "./types";

export interface Rendered {
  values: object;
  /** Other values go in by mounting the fields again, which works for any widget. */
  key: number;
  /** What they were last mounted with, for fields that do not read `values`. */
  texts?: FormValues;
}

export class Contents {
  rendered: Rendered;
  /** The version that the text is based on. */
  version: DraftVersion | undefined;
  /** The trigger of the good save whose record has yet to arrive. */
  awaits?: SaveTrigger;
  /** Whether a record has come while text was unsaved, and has yet to be shown. */
  isWaiting = false;
  /** The app's last record, and the one that the fields have started from. */
  private latest: { values: object; version: DraftVersion | undefined };
  private record: object;
  /** How each field that has changed since then showed the record. No text tells all of a value. */
  private origins = new Map<string, unknown>();
  /** What is left to do once `rendered` has been. */
  private afterRender?: () => void;

  constructor(private readonly form: Form) {
    const { defaultValues: values = {}, version } = form.options;
    this.latest = { values, version };
    this.record = values;
    this.version = version;
    this.rendered = { values, key: 0 };
  }

  /** Fields with the types of the record. An unedited one keeps its very value. */
  toValues(fields: Fields): object {
    const { source, reader } = this.form.keeper;
    if (source.isModel) return source.toValues(fields);
    const isNative = (name: string) => source.groups().get(name)?.every(isPlainInput) ?? false;
    const shown = [...withFields(reader.now, this.origins)].filter(
      ([, value]) => value !== undefined,
    );
    return toTyped(namedFields(fields), this.record, namedFields(new Map(shown)), isNative);
  }

  /** Whether the form has fields for text, and none of them had any. */
  beganEmpty(): boolean {
    const { source, reader } = this.form.keeper;
    const shown = withFields(reader.now, this.origins);
    const isText = (element: Element) => isPlainInput(element) && !isChoice(element);
    const names = [...source.groups()].flatMap(([name, all]) => (all.some(isText) ? name : []));
    return names.length > 0 && names.every((name) => isEmpty(shown.get(name)));
  }

  noteOrigins(bases: Fields): void {
    for (const [name, base] of bases) if (!this.origins.has(name)) this.origins.set(name, base);
  }

  /** For a write. A model's fields are mounted again only if a widget has not followed it. */
  render(changes: Fields, remount: Remount | undefined): void {
    const { source, reader, writer, form: element } = this.form.keeper;
    const isWhole = remount === "record";
    const mounts = remount !== undefined || !source.isModel;
    if (!isWhole)
      this.noteOrigins(new Map(Array.from(changes.keys(), (name) => [name, reader.now.get(name)])));
    const fields = isWhole ? changes : withFields(reader.now, changes);
    const refocus = mounts && element ? rememberFocus(element) : undefined;
    this.show(
      {
        values: isWhole ? this.record : this.toValues(fields),
        key: this.rendered.key + Number(mounts),
        texts: source.isModel ? undefined : (source.toValues(fields) as FormValues),
      },
      () => {
        writer.finish();
        refocus?.();
      },
    );
  }

  onRendered(rendered: Rendered): void {
    const { afterRender } = this;
    if (rendered !== this.rendered || !this.form.keeper.form) return;
    this.afterRender = undefined;
    afterRender?.();
  }

  /** A panel's widgets start from `values` when it opens again, so those get their edits. */
  onFold(names: string[]): void {
    const { reader, source } = this.form.keeper;
    const changed = names.filter((name) => this.origins.has(name));
    if (changed.length > 0 && !source.isModel)
      this.showKeys(this.toValues(reader.now), changed, this.rendered.values);
  }

  /** Whether the app's record has these values, as far as it has those fields. */
  recordHas(values: Fields): boolean {
    const { source } = this.form.keeper;
    const record = source.record?.();
    const { defaultValues = {} } = this.form.options;
    const isKnown = (name: string) =>
      source.isModel ? record?.has(name) : Object.hasOwn(defaultValues, topOf(name, defaultValues));
    const known = [...values].filter(([name]) => isKnown(name));
    if (known.length === 0) return false;
    if (record) return known.every(([name, value]) => same(record.get(name), value));
    const typed = toTyped(new Map(known), defaultValues, new Map());
    return same(typed, defaultValues);
  }

  /** Takes the record of the latest render. During a save it is not known yet what counts as unsaved. */
  receive(): void {
    const { keeper, saves, options } = this.form;
    const { defaultValues: values = {}, version } = options;
    const isNew = !same(values, this.latest.values);
    if ((!isNew && version === this.latest.version) || saves.isRunning()) return;
    this.latest = { values, version };
    if (isNew && !keeper.source.isModel) saves.onRecord((sent) => this.recordHas(sent));

    const { awaits } = this;
    const isDirty = keeper.isDirty();
    const isTaken = !isDirty || awaits !== undefined;
    if (isTaken || !(isNew || keeper.source.isModel)) this.version = version;
    if (isNew || keeper.source.isModel) this.awaits = undefined;
    if (!isNew || keeper.source.isModel) return;
    this.isWaiting = !isTaken;
    if (!isTaken) return;

    if (!isDirty && keeper.writer.isWriting) {
      this.restart();
      return;
    }
    const verbatim = this.verbatim(values);
    const edited = valuesOf(liveEdits(keeper.ledger), "base");
    this.record = values;
    this.origins = new Map(edited);
    // After the form's own save, with more typed since: a hidden `version` must still move on.
    if (isDirty) {
      this.showKeys(this.rendered.values, [...edited.keys()], values);
      return;
    }
    // Mounting again costs the caret and the undo history, so it waits until it proves needed. A
    // server that trims the text must not do so under the hands of someone who is typing.
    this.show({ ...this.rendered, values, texts: undefined }, () => {
      keeper.reader.look();
      const agrees = includesValues(toTyped(namedFields(keeper.reader.now), values), values);
      if (!agrees && awaits !== "autosave" && !keeper.isDirty())
        keeper.writer.write(verbatim, "record");
    });
    options.onRefresh?.();
  }

  /** Starts the fields from values that are saved. */
  startFrom(values: object): void {
    const { source, writer } = this.form.keeper;
    const fields = source.isModel ? source.toFields(values) : this.verbatim(values);
    this.record = values;
    this.origins.clear();
    writer.write(fields, source.isModel ? undefined : "record");
  }

  /** Goes on to the latest record. */
  restart(): void {
    this.version = this.latest.version;
    if (this.form.keeper.source.isModel) return;
    this.isWaiting = false;
    this.startFrom(this.latest.values);
    this.form.options.onRefresh?.();
  }

  /** The user's text is gone, and the form is at its saved values. */
  onDiscard(): void {
    this.version = this.latest.version;
    if (this.isWaiting) this.restart();
  }

  /** Of a record's texts, those for the fields that show a value just as it is. */
  private verbatim(values: object): Fields {
    const [old, shown] = [
      toTexts(this.record),
      withFields(this.form.keeper.reader.now, this.origins),
    ];
    return new Map(
      [...toTexts(values)].filter(
        ([name]) => shown.has(name) && same(shown.get(name), old.get(name) ?? [""]),
      ),
    );
  }

  /** Renders `rest`, with the keys that hold these fields from `values`. */
  private showKeys(values: object, names: string[], rest: object): void {
    const kept = names
      .map((name) => topOf(name, values))
      .map((key) => [key, Reflect.get(values, key)]);
    this.show(
      { ...this.rendered, values: { ...rest, ...Object.fromEntries(kept) } },
      this.afterRender,
    );
  }

  private show(rendered: Rendered, afterRender: (() => void) | undefined): void {
    this.rendered = rendered;
    this.afterRender = afterRender;
    this.form.view.publish();
  }
}

const topOf = (name: string, values: object): string => pathOf(name, values)[0] ?? name;
