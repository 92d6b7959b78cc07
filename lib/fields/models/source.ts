// A form whose values are in a model. Native fields that lie beside the model count too.
import { createDomSource } from "../dom/source";
import { flatten, keysOf, nest, toPath } from "../paths";
import type { Adapter, Source, SourceOwner } from "../source";
import {
  type Fields,
  group,
  isPlain,
  isRecord,
  isText,
  isUnnamed,
  own,
  pick,
  same,
  withFields,
} from "../values";
import { hasStayed, watchDefaults } from "./lag";

/** Whether a value can stand in for the present one: no text for a list, and so on. */
function fitsShape(value: unknown, present: unknown): boolean {
  // A number input holds "" or null while it is empty, and a select "" before it holds an option.
  if ((value ?? "") === "" || (present ?? "") === "") return true;
  if (Array.isArray(present)) {
    return Array.isArray(value) && value.every((item) => fitsShape(item, present[0]));
  }
  if (typeof present !== "object") return typeof value !== "object";
  if (!isPlain(present)) return present instanceof Date || isRecord(value);
  return (
    isRecord(value) && Object.keys(present).every((key) => fitsShape(value[key], present[key]))
  );
}

/** `isAll`: the app has said that nothing but these values is to be kept. */
export function createModelSource(model: Adapter, owner: SourceOwner, isAll = false): Source {
  const dom = createDomSource(owner, model.get);
  let last: Fields = new Map();
  let defaults: { values?: object; fields?: Fields } = {};
  /** What the written fields held before, until the widgets have been checked. */
  const replaced = new Map<string, unknown>();
  let catchUp: (() => void) | undefined;

  /** A list is one field, so the input `rows.0.text` belongs to `rows`. */
  function fieldOf(path: string): string | undefined {
    if (last.has(path)) return last.get(path) === group ? undefined : path;
    return path.includes(".") ? fieldOf(path.slice(0, path.lastIndexOf("."))) : undefined;
  }

  function write(changes: Fields): void {
    const before = flatten(model.get());
    const changed = new Map(
      pick(changes, (name, to) => !isUnnamed(name) && !same(before.get(name), to)),
    );
    dom.write(pick(changes, isUnnamed));
    if (changed.size === 0) return;
    for (const [name, value] of changed) {
      if (!replaced.has(name)) replaced.set(name, before.get(name));
      // An input that is given no value keeps its text.
      const staysInForm = !name.includes(".") && isText(before.get(name));
      if (value === undefined && staysInForm && dom.groups().has(name)) changed.set(name, "");
    }
    catchUp ??= watchDefaults(dom.groups());
    const values = nest(withFields(before, changed));
    const tops = Array.from(changed.keys(), (name) => keysOf(name)[0] as string);
    model.set(Object.fromEntries(tops.map((top) => [top, own(values, top)])));
  }

  return {
    ...dom,
    model,
    write,
    watch(form, signal) {
      dom.watch(form, signal);
      if (model.subscribe) signal.addEventListener("abort", model.subscribe(owner));
    },
    read() {
      const beside = dom.read();
      last = flatten(model.get(), "", new Map(isAll ? [] : beside));
      return last;
    },
    nameOf(element) {
      const name = dom.nameOf(element);
      return name && fieldOf(isUnnamed(name) ? name : toPath(name));
    },
    record() {
      const values = model.defaults?.();
      const isNew = values && !same(values, defaults.values);
      defaults = { values, fields: isNew ? flatten(values) : defaults.fields };
      return defaults.fields;
    },
    // Only a text is sure to be an option's value.
    fits: (name, value) =>
      isUnnamed(name)
        ? dom.fits(name, value)
        : (!isText(value) || dom.fits(name, value)) && fitsShape(value, last.get(name)),
    lags() {
      catchUp?.();
      catchUp = undefined;
      const lags = hasStayed(dom.groups(), replaced, last);
      replaced.clear();
      return lags;
    },
    toFields: (values) => flatten(values),
    toValues: (fields) => nest(pick(fields, (name) => !isUnnamed(name))),
  };
}
