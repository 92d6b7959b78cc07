// A form whose values are in a model. Native fields that lie beside the model count too.
import { hasOption } from "../dom/fill";
import { createDomSource } from "../dom/source";
import { flatten, keysOf, nest, toPath } from "../paths";
import type { Source, SourceOwner } from "../source";
import {
  type Fields,
  group,
  isBlank,
  isPlain,
  isRecord,
  isText,
  isUnnamed,
  own,
  same,
  withFields,
} from "../values";
import type { Adapter } from "./adapter";
import { hasStayed, watchDefaults } from "./lag";

/** Whether a value can stand in for the present one: no text for a list, and so on. */
function fitsShape(value: unknown, present: unknown): boolean {
  // A number input holds "" or null while it is empty, and a select "" before it holds an option.
  if ([value, present].some((one) => one === undefined || one === null || one === "")) return true;
  if (Array.isArray(present)) {
    return Array.isArray(value) && value.every((item) => fitsShape(item, present[0]));
  }
  if (typeof present !== "object") return typeof value !== "object";
  if (!isPlain(present)) return present instanceof Date || isRecord(value);
  return (
    isRecord(value) && Object.keys(present).every((key) => fitsShape(value[key], present[key]))
  );
}

const part = (fields: Fields, isWanted: (name: string) => boolean): Fields =>
  new Map([...fields].filter(([name]) => isWanted(name)));

const toValues = (fields: Fields) => nest(part(fields, (name) => !isUnnamed(name)));

/** `isAll`: the app has said that nothing but these values is to be kept. */
export function createModelSource(adapter: Adapter, owner: SourceOwner, isAll = false): Source {
  const dom = createDomSource(owner, adapter.get);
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
    const before = flatten(adapter.get());
    const differs = (name: string) =>
      !isUnnamed(name) && !same(before.get(name), changes.get(name));
    const changed = new Map(part(changes, differs));
    dom.write(part(changes, isUnnamed));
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
    adapter.set(Object.fromEntries(tops.map((top) => [top, own(values, top)])));
  }

  return {
    ...dom,
    isModel: true,
    pause: adapter.pause,
    watch(form) {
      const stops = [dom.watch(form), adapter.subscribe?.(owner)];
      return () => stops.forEach((stop) => void stop?.());
    },
    read() {
      const beside = dom.read();
      last = flatten(adapter.get(), "", new Map(isAll ? [] : beside));
      return last;
    },
    nameOf(element) {
      const name = dom.nameOf(element);
      return name && fieldOf(isUnnamed(name) ? name : toPath(name));
    },
    record() {
      const values = adapter.defaults?.();
      const isNew = values && values !== defaults.values && !same(values, defaults.values);
      defaults = { values, fields: isNew ? flatten(values) : defaults.fields };
      return defaults.fields;
    },

    fits(name, value) {
      if (isUnnamed(name)) return dom.fits(name, value);
      const [select] = dom.groups().get(name) ?? [];
      const isChoice = select instanceof HTMLSelectElement && isText(value) && !isBlank(value);
      return isChoice ? hasOption(select, value) : fitsShape(value, last.get(name));
    },
    write,
    lags() {
      catchUp?.();
      catchUp = undefined;
      const lags = hasStayed(dom.groups(), replaced, last);
      replaced.clear();
      return lags;
    },

    toFields: (values) => flatten(values),
    toValues,
  };
}
