// A form whose values are in its elements. docs/widgets.md has the rules by which they are read.
import { type FormValues, keysOf, toPath, toTexts } from "../paths";
import type { Groups, Source, SourceOwner } from "../source";
import { type Fields, isText, isUnnamed, listOf, orderName } from "../values";
import { contains, droppedFiles, elementsOf, entriesOf, isChoice, isNative } from "./controls";
import { fillGroup, hasOption } from "./fill";
import { isCustom, isDisabledWidget, Layout, observed, outdates, type Place, scan } from "./layout";
import { isClosed, titleOf } from "./panels";

/** Whether the names that both lists have come in another order, as when rows named by ids move. */
export function isMoved(names: readonly string[], first: readonly string[]): boolean {
  const places = new Map(first.map((name, place) => [name, place]));
  const known = names.flatMap((name) => places.get(name) ?? []);
  return known.some((place, at) => place < (known[at - 1] ?? -1));
}

/** The fields that have a name, in the order that the user has given them. */
export function namedFields(fields: Fields): Fields {
  const names = [...(listOf(fields.get(orderName)) as string[]), ...fields.keys()];
  const isNamed = (name: string) => fields.has(name) && !isUnnamed(name) && name !== orderName;
  return new Map(names.filter(isNamed).map((name) => [name, fields.get(name)]));
}

/** Checkboxes and a multiple select give a list, even when it has one item. */
export function toFormValues(fields: Fields, groups: Groups): FormValues {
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
  let layout = new Layout();
  /** Each field that is read, and whether it is one input of text. */
  let readable: [name: string, elements: Element[], isOneText: boolean][] = [];
  /** Of the form's `elements` at the last scan. It tells of a field that comes or goes anywhere. */
  let count = -1;
  let last: Fields = new Map();
  /** The names as they were first seen, and as they are now if any has moved. */
  let unmoved: string[] = [];
  let order: string[] = [];
  /** What the elements are to be given by the write under way, and were by the last. */
  let due = new Map<string, unknown>();
  let filled = new Map<string, unknown>();
  /** The fields whose elements are gone, though the user has not removed them. */
  const absent = new Map<string, Place & { value: unknown }>();
  const panels = new Map<string, string>();

  function read(name: string, elements: Element[]): unknown[] {
    // An empty field with no name reads like one that is not there.
    if (isUnnamed(name)) return elements.flatMap(entriesOf).filter(Boolean);
    // Only a form's data has a custom element's value.
    return elements.some(isCustom) ? new FormData(form).getAll(name) : elements.flatMap(entriesOf);
  }

  function noteAbsent({ places }: Layout): void {
    for (const [name, elements] of readable) {
      if (layout.groups.has(name) || (isUnnamed(name) && !owner.isUsed(name))) continue;
      // A removed input still has its value, which may be newer than the last reading.
      const value = elements.every(isNative) ? read(name, elements) : last.get(name);
      const place = places.get(name) as Place;
      const { toggles } = place;
      const isFolded = toggles.some(isClosed);
      if (isFolded) queueMicrotask(() => owner.onFold?.(name));
      if (isFolded || (isUnnamed(name) && !owner.isCancelling()))
        absent.set(name, { value, toggles });
      else if (isDisabledWidget(place)) absent.set(name, { value, ...place });
    }
    for (const [name, field] of absent) {
      if (field.toggles[0]?.isConnected !== false) continue;
      // Its toggle has gone with a panel further out, or else with its row.
      if (field.toggles.some(isClosed)) field.toggles = [];
      else absent.delete(name);
    }
  }

  /** Scans the form again if elements have come or gone. Nothing observes a popover's. */
  function update(isWriting = false): void {
    const isOutdated = observer.takeRecords().some((record) => outdates(layout, record));
    if (!isOutdated && layout.popovers.length === 0 && count === elementsOf(form).length) return;
    // Asked once, as a library may copy all its values for the answer.
    const before = layout;
    const values = model?.();
    layout = scan(form, (name) => !values || Object.hasOwn(values, keysOf(toPath(name))[0] ?? ""));
    count = elementsOf(form).length;
    if (!isWriting) noteAbsent(before);
    for (const [name, { toggles }] of layout.places)
      if (toggles[0]) panels.set(name, titleOf(toggles[0]) || name);
    readable = [...layout.groups]
      .filter(([name]) => !model || isUnnamed(name))
      .map(([name, all]) => [name, all, all.length === 1 && isNative(all[0]) && !isChoice(all[0])]);
    const names = readable.map(([name]) => name).filter((name) => !isUnnamed(name));
    [unmoved, order] = isMoved(names, unmoved) ? [unmoved, names] : [names, []];
  }

  function readAll(): Fields {
    update();
    const now = new Map<string, unknown>();
    for (const [name, field] of absent) {
      const elements = layout.groups.get(name);
      if (field.host && !isDisabledWidget(field)) absent.delete(name);
      else if (!elements) now.set(name, field.value);
      // Its panel has opened again, and its elements have started from their defaults.
      else if (absent.delete(name)) fillGroup(elements, field.value);
    }
    for (const [name, elements, isOneText] of readable) {
      const old = last.get(name) as unknown[] | undefined;
      // The same list for the same text makes comparing quick too.
      const isSame =
        isOneText && old?.length === 1 && old[0] === (elements[0] as HTMLInputElement).value;
      now.set(name, isSame ? old : read(name, elements));
    }
    last = model ? now : now.set(orderName, order);
    return last;
  }

  /** Adds what the browser does not send: the fields of closed panels, and of popovers in portals. */
  function complete({ formData, target }: FormDataEvent): void {
    function add(name: string, value: unknown): void {
      if (target !== form || isUnnamed(name) || formData.has(name)) return;
      for (const entry of listOf(value)) formData.append(name, entry as string);
    }
    for (const [name, elements] of readable) {
      const [first] = elements;
      if (isNative(first) && !contains(form, first) && !first.disabled)
        add(name, read(name, elements));
    }
    for (const [name, { value }] of absent) add(name, value);
  }

  function forgetDrops(): void {
    for (const element of layout.names.keys()) droppedFiles.delete(element);
  }

  /** What is out of the browser's reach goes with the elements' values. */
  function onReset(): void {
    absent.clear();
    forgetDrops();
    owner.onChange();
  }

  return {
    panels,
    read: readAll,
    groups: () => layout.groups,
    nameOf: (element) => layout.names.get(element),
    watch(element, signal) {
      [form, count] = [element, -1];
      observer = new MutationObserver((records) => {
        if (records.some((record) => outdates(layout, record))) count = -1;
        owner.onChange();
      });
      observer.observe(form, observed);
      signal.addEventListener("abort", () => observer.disconnect());
      // These go with the element: a form that `<Activity>` has hidden can still be saved.
      form.addEventListener("formdata", complete, true);
      form.addEventListener("reset", onReset, true);
    },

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
      forgetDrops();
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
      [filled, due] = [due, new Map()];
    },
    // One item with a comma in it, such as "1,000", has been taken for a list of two.
    lags: () =>
      [...filled].some(
        ([name, value]) => listOf(value).length === 1 && listOf(last.get(name)).length > 1,
      ),

    toFields: toTexts,
    toValues: (fields) => toFormValues(namedFields(fields), layout.groups),
  };
}
