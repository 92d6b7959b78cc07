// What the fields are rendered from: the app's record, with whatever is being written into the form.
import type { DraftVersion } from "@/lib/drafts";
import { type Remount, valuesOf } from "@/lib/drafts/internal";
import {
  contains,
  type Fields,
  type FormValues,
  findFields,
  inputs,
  isChoice,
  isEmpty,
  isPlainInput,
  isUsable,
  namedFields,
  pathOf,
  pick,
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

/** Call it before the fields are mounted again. The result puts the focus back if that dropped it. */
function rememberFocus(form: HTMLFormElement): (() => void) | undefined {
  const {
    name = "",
    selectionStart: start,
    selectionEnd: end,
  } = document.activeElement as HTMLInputElement;
  if (!contains(form, document.activeElement)) return undefined;
  return () => {
    if (contains(form, document.activeElement)) return;
    const twin = findFields(form, [name])[0]?.face as HTMLInputElement | undefined;
    (twin ?? Array.from(form.querySelectorAll(inputs)).find(isUsable))?.focus();
    if (typeof twin?.selectionStart === "number") twin.setSelectionRange(start, end);
  };
}

/** Whether a record has these fields' values, as far as it has those fields. None if it has none. */
export function holds(record: object, fields: Fields, shown?: Fields): boolean | undefined {
  const known = pick(fields, (name) => Object.hasOwn(record, pathOf(name, record)[0]));
  return known.size > 0 ? same(toTyped(known, record, shown), record) : undefined;
}

export class Contents {
  rendered: Rendered;
  /** The trigger of the good save whose record has yet to arrive. */
  awaits?: SaveTrigger;
  /** Whether a record has come while text was unsaved, and has yet to be shown. */
  isWaiting = false;
  /** How each field that has changed since then showed the record. No text tells all of a value. */
  #origins: Fields = new Map();
  /** The app's last record, and the one that the fields have started from. */
  #latest: { values: object; version?: DraftVersion };
  #record: object;
  /** The fields that have been seen with an input for each item of their list. */
  readonly #repeated = new Set<string>();

  constructor(private readonly form: Form) {
    const { defaultValues: values = {}, version } = form.options;
    this.#latest = { values, version };
    this.#record = values;
    this.rendered = { values, key: 0 };
  }

  /** The DOM's fields with the types of the record. An unedited one keeps its very value. */
  toValues(fields: Fields): object {
    const groups = this.form.source.groups();
    for (const [name, elements] of groups) if (elements.length > 1) this.#repeated.add(name);
    const hintsOf = (name: string) => ({
      isNative: groups.get(name)?.every(isPlainInput),
      isRepeated: this.#repeated.has(name),
    });
    return toTyped(namedFields(fields), this.#record, namedFields(this.#shown()), hintsOf);
  }

  /** Whether the form has fields for text, and none of them had any. */
  beganEmpty(): boolean {
    const isText = (element: Element) => isPlainInput(element) && !isChoice(element);
    const names = [...this.form.source.groups()].flatMap(([name, all]) =>
      all.some(isText) ? name : [],
    );
    const shown = this.#shown();
    return names.length > 0 && names.every((name) => isEmpty(shown.get(name)));
  }

  noteOrigins(bases: Fields): void {
    const fresh = pick(bases, (name) => !this.#origins.has(name));
    if (fresh.size > 0) this.#origins = withFields(this.#origins, fresh);
  }

  /** For a write. A model's fields are mounted again only if a widget has not followed it. */
  render(changes: Fields, remount: Remount | undefined): void {
    const { form } = this;
    const { source, reader, writer, element } = form;
    const isWhole = remount === "record";
    const mounts = remount !== undefined || !source.model;
    const fields = isWhole ? changes : withFields(reader.now, changes);
    const refocus = mounts && element ? rememberFocus(element) : undefined;
    if (!isWhole)
      this.noteOrigins(new Map(Array.from(changes.keys(), (name) => [name, reader.now.get(name)])));
    this.rendered = {
      values: isWhole ? this.#record : form.toValues(fields),
      key: this.rendered.key + Number(mounts),
      texts: source.model ? undefined : (source.toValues(fields) as FormValues),
    };
    form.afterRender(() => {
      writer.finish();
      refocus?.();
    });
  }

  /** A panel's widgets start from `values` when it opens again, so those get their edits. */
  onFold(name: string): void {
    if (this.form.source.model || !this.#origins.has(name)) return;
    this.#showKeys(this.toValues(this.form.reader.now), [name], this.rendered.values);
  }

  /** Takes the record of the latest render. During a save it is not known yet what counts as unsaved. */
  receive(): void {
    const { form } = this;
    const { saves, options, source, writer, reader } = form;
    const { defaultValues: values = {}, version } = options;
    const isNew = !source.model && !same(values, this.#latest.values);
    if ((!isNew && version === this.#latest.version) || saves.isRunning()) return;
    this.#latest = { values, version };
    if (isNew) saves.onRecord();

    const { awaits } = this;
    const isDirty = form.isDirty();
    const isTaken = !isDirty || awaits !== undefined;
    const hasChanged = isNew || source.model;
    if (isTaken || !hasChanged) form.version = version;
    if (hasChanged) this.awaits = undefined;
    if (isNew) this.isWaiting = !isTaken;
    if (!isNew || !isTaken) return;
    if (!isDirty && writer.isWriting) return void this.restart();

    const verbatim = this.#verbatim(values);
    this.#record = values;
    this.#origins = valuesOf(form.live, "base");
    // After the form's own save, with more typed since: a hidden `version` must still move on.
    if (isDirty)
      return void this.#showKeys(this.rendered.values, [...this.#origins.keys()], values);
    this.rendered = { values, key: this.rendered.key };
    // Mounting again costs the caret and the undo history, so it waits until it proves needed. A
    // server that trims the text must not do so under the hands of someone who is typing.
    form.afterRender(() => {
      reader.look();
      const agrees = awaits === "autosave" || holds(values, namedFields(reader.now)) !== false;
      if (!agrees && !form.isDirty()) writer.write(verbatim, "record");
    });
    options.onRefresh?.();
  }

  /** Starts the fields from values that are saved. */
  startFrom(values: object): void {
    const { source, writer } = this.form;
    const fields = source.model ? source.toFields(values) : this.#verbatim(values);
    this.#record = values;
    this.#origins = new Map();
    writer.write(fields, source.model ? undefined : "record");
  }

  /** Goes on to the latest record. With `isDue` false, only to its version. */
  restart(isDue = true): void {
    const { form } = this;
    form.version = this.#latest.version;
    if (form.source.model || !isDue) return;
    this.isWaiting = false;
    this.startFrom(this.#latest.values);
    form.options.onRefresh?.();
  }

  /** The form as it shows the record. */
  #shown(): Fields {
    return pick(withFields(this.form.reader.now, this.#origins), (_, value) => value !== undefined);
  }

  /** Of a record's texts, those for the fields that show a value just as it is. */
  #verbatim(values: object): Fields {
    const old = toTexts(this.#record);
    const shown = this.#shown();
    return pick(
      toTexts(values),
      (name) => shown.has(name) && same(shown.get(name), old.get(name) ?? [""]),
    );
  }

  /** Renders `rest`, with the keys that hold these fields from `values`. */
  #showKeys(values: object, names: string[], rest: object): void {
    const keys = names.map((name) => pathOf(name, values)[0]);
    const kept = Object.fromEntries(keys.map((key) => [key, Reflect.get(values, key)]));
    this.rendered = { ...this.rendered, values: { ...rest, ...kept } };
    this.form.view.publish();
  }
}
