// A form whose values are in its elements. docs/widgets.md has the rules by which they are read.
import { type FormValues, keysOf, toPath, toTexts } from "../paths";
import type { Source, SourceOwner } from "../source";
import { type Fields, isText, isUnnamed, listOf, orderName } from "../values";
import { droppedFiles, elementsOf, entriesOf, isChoice, isNative } from "./controls";
import { contains } from "./elements";
import { fillGroup, hasOption } from "./fill";
import {
  emptyLayout,
  isCustom,
  isDisabledWidget,
  type Layout,
  observed,
  outdates,
  scan,
} from "./layout";
import { createOrder } from "./order";
import { isClosed, titleOf } from "./panels";

/** A field whose element is gone, though the user has not removed it. */
interface Absent {
  value: unknown;
  toggles: Element[];
  /** The disabled widget that has taken it away. */
  host?: Element | null;
}

/** The fields that have a name, in the order that the user has given them. */
export function namedFields(fields: Fields): Fields {
  const order = listOf(fields.get(orderName)) as string[];
  const isNamed = (name: string) => fields.has(name) && !isUnnamed(name) && name !== orderName;
  return new Map(
    [...order, ...fields.keys()].filter(isNamed).map((name) => [name, fields.get(name)]),
  );
}

/** Checkboxes and a multiple select give a list, even when it has one item. */
export function toFormValues(fields: Fields, groups: Layout["groups"]): FormValues {
  const values = Array.from(fields, ([name, value]) => {
    const texts = listOf(value).filter(isText);
    const isList = groups.get(name)?.[0]?.matches("[type=checkbox], [multiple]");
    return [name, isList || texts.length > 1 ? texts : (texts[0] ?? "")];
  });
  return Object.fromEntries(values);
}

/** With a `model`, it reads only the fields that lie beside that. */
export function createDomSource(owner: SourceOwner, model?: () => object): Source {
  let form: HTMLFormElement;
  let observer: MutationObserver;
  let layout: Layout = emptyLayout();
  /** Each field that is read, with its input if that is all of it. */
  let readable: [name: string, elements: Element[], input: Element | undefined][] = [];
  /** Of the form's `elements` at the last scan. It tells of a field that comes or goes anywhere. */
  let count = -1;
  let last: Fields = new Map();
  let order: string[] = [];
  /** What the elements are to be given, by the write under way. */
  const due = new Map<string, unknown>();
  const absent = new Map<string, Absent>();
  const panels = new Map<string, string>();
  const orderOf = createOrder();

  function read(name: string, elements: Element[]): unknown[] {
    // Only a form's data has a custom element's value.
    if (elements.some(isCustom) && !isUnnamed(name)) return new FormData(form).getAll(name);
    const entries = elements.flatMap(entriesOf);
    // An empty field with no name reads like one that is not there.
    return isUnnamed(name) ? entries.filter(Boolean) : entries;
  }

  function noteAbsent(before: Layout): void {
    const folded: string[] = [];
    for (const [name, elements] of readable) {
      if (layout.groups.has(name)) continue;
      const toggles = before.toggles.get(name) ?? [];
      const isFolded = toggles.some(isClosed);
      if (isUnnamed(name) && !owner.isUsed(name)) continue;
      // A removed input still has its value, which may be newer than the last reading.
      const value = elements.every(isNative) ? read(name, elements) : last.get(name);
      const host = before.hosts.get(name);
      if (isFolded || (isUnnamed(name) && owner.keeps(name))) absent.set(name, { value, toggles });
      else if (isDisabledWidget(host)) absent.set(name, { value, toggles, host });
      if (isFolded) folded.push(name);
    }
    for (const [name, field] of absent) {
      if (field.toggles[0]?.isConnected !== false) continue;
      // Its toggle has gone with a panel further out, or else with its row.
      if (field.toggles.some(isClosed)) field.toggles = [];
      else absent.delete(name);
    }
    if (folded.length > 0) queueMicrotask(() => owner.onFold(folded));
  }

  /** Scans the form again if elements have come or gone. Nothing observes a popover's. */
  function update(isWriting = false): void {
    const isOutdated = observer.takeRecords().some((record) => outdates(layout, record));
    const hasPopover = layout.popovers.length > 0;
    if (!isOutdated && !hasPopover && count === elementsOf(form).length) return;
    const before = layout;
    // Asked once, as a library may copy all its values for the answer.
    const values = model?.();
    layout = scan(form, (name) => !values || Object.hasOwn(values, keysOf(toPath(name))[0] ?? ""));
    count = elementsOf(form).length;
    if (!isWriting) noteAbsent(before);
    for (const [name, [toggle]] of layout.toggles) panels.set(name, titleOf(toggle as Element));
    readable = [...layout.groups]
      .filter(([name]) => !model || isUnnamed(name))
      .map(([name, elements]) => {
        const [first, second] = elements;
        const isOneText = !second && isNative(first) && !isChoice(first);
        return [name, elements, isOneText ? first : undefined];
      });
    if (!model) order = orderOf([...layout.groups.keys()].filter((name) => !isUnnamed(name)));
  }

  function readAll(): Fields {
    update();
    const now = new Map<string, unknown>();
    for (const [name, { value, host }] of absent) {
      const elements = layout.groups.get(name);
      if (host && !isDisabledWidget(host)) absent.delete(name);
      else if (!elements) now.set(name, value);
      // Its panel has opened again, and its elements have started from their defaults.
      else if (absent.delete(name)) fillGroup(elements, value);
    }
    for (const [name, elements, input] of readable) {
      const old = last.get(name) as unknown[] | undefined;
      // The same list for the same text makes comparing quick too.
      const isSame = input && old?.length === 1 && old[0] === (input as HTMLInputElement).value;
      now.set(name, isSame ? old : read(name, elements));
    }
    last = model ? now : now.set(orderName, order);
    return last;
  }

  /** Adds what the browser does not send: the fields of closed panels, and of popovers in portals. */
  function complete({ formData, target }: FormDataEvent): void {
    const outside = readable.filter(
      ([, [first]]) => isNative(first) && !contains(form, first) && !first.disabled,
    );
    const shown = outside.map(([name, elements]) => [name, read(name, elements)] as const);
    for (const [name, value] of [
      ...shown,
      ...Array.from(absent, ([name, { value }]) => [name, value] as const),
    ]) {
      if (target !== form || isUnnamed(name) || formData.has(name)) continue;
      for (const entry of listOf(value)) formData.append(name, entry as string);
    }
  }

  function watch(element: HTMLFormElement): () => void {
    [form, count] = [element, -1];
    observer = new MutationObserver((records) => {
      if (records.some((record) => outdates(layout, record))) count = -1;
      owner.onChange();
    });
    observer.observe(form, observed);
    // These go with the element: a form that `<Activity>` has hidden can still be saved.
    form.addEventListener("formdata", complete, true);
    form.addEventListener("reset", onReset, true);
    return () => observer.disconnect();
  }

  /** What is out of the browser's reach goes with the elements' values. */
  function onReset(): void {
    absent.clear();
    for (const element of layout.names.keys()) droppedFiles.delete(element);
    owner.onChange();
  }

  return {
    isModel: false,
    panels,
    watch,
    read: readAll,
    groups: () => layout.groups,
    nameOf: (element) => layout.names.get(element),

    fits(name, value) {
      const [select, other] = layout.groups.get(name) ?? [];
      if (other || !(select instanceof HTMLSelectElement)) return true;
      return listOf(value).every((entry) => entry === "" || hasOption(select, entry));
    },
    write(changes, isWhole) {
      if (isWhole) for (const kept of [due, absent]) kept.clear();
      // The elements are mounted again, so all that they show is put back. The visible half of a
      // widget follows its hidden half, and is left alone.
      const isKept = (name: string) => !due.has(name) && (!isUnnamed(name) || owner.isUsed(name));
      if (!isWhole) for (const [name, value] of last) if (isKept(name)) due.set(name, value);
      for (const [name, value] of changes) due.set(name, value);
      for (const element of layout.names.keys()) droppedFiles.delete(element);
    },
    fill() {
      update(true);
      for (const [name, value] of due) {
        const elements = layout.groups.get(name);
        const waits = !elements && value !== undefined && (panels.has(name) || absent.has(name));
        if (elements) fillGroup(elements, value);
        if (waits) absent.set(name, { value, toggles: [] });
        else absent.delete(name);
      }
      due.clear();
    },

    toFields: toTexts,
    toValues: (fields) => toFormValues(namedFields(fields), layout.groups),
  };
}
