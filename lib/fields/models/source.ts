// A form whose values are in a model. Each key of the model's values is a field.
import { changedNames, sameValue } from "../compare";
import { isPlain, isText, own } from "../data";
import { type EarlyEdit, repeatEdit } from "../dom/early-edits";
import { labelIn } from "../dom/labels";
import { isUnnamed, labelOfKey } from "../dom/unnamed";
import { createListeners } from "../listeners";
import type { Fields, Source, SourceOwner } from "../source";
import type { Adapter, ModelEvent } from "./adapter";
import { Extras, withoutExtras } from "./extras";
import { watchLag } from "./lag";
import { packValues, unpackValues } from "./pack";
import { createSecrets } from "./secrets";
import { watchUser } from "./watch";

/** react-hook-form changes its values in place, and a browser a file input's list. */
function copy(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(copy);
  if (typeof FileList !== "undefined" && value instanceof FileList) return Array.from(value);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

/** A custom element may have its password input inside. */
const mayBeSecret = "[type=password], [autocomplete], [name]:not(input, select, textarea)";

const toValues = (fields: Fields): Record<string, unknown> => Object.fromEntries(fields);

export function createModelSource(
  model: Adapter,
  owner: SourceOwner,
  earlyEdits: EarlyEdit[] = [],
): Source {
  const adapter = new Extras(model, () => copy(model.get()), owner.exclude);
  const { emit, subscribe } = createListeners();
  const secrets = createSecrets();
  /** The fields keep the order in which they were first seen, whatever the model does. */
  const names = new Set<string>();
  let form: HTMLFormElement | undefined;
  /** What the form held when it went away. The model may live on, and be reset. */
  let last: Fields | undefined;
  let lastEdited = "";
  let isSetting = false;

  function toFields(values: object): Fields {
    for (const name of Object.keys(values)) names.add(name);
    const fields = new Map<string, unknown>();
    for (const name of names) {
      if (Object.hasOwn(values, name)) fields.set(name, copy(own(values, name)));
    }
    return fields;
  }

  const read = (): Fields => last ?? toFields(adapter.get());

  function differsFrom(saved: Fields): boolean {
    const edited = last ? last.get(lastEdited) : copy(own(adapter.get(), lastEdited));
    if (!sameValue(saved.get(lastEdited), edited)) return true;
    const [changed] = changedNames(saved, read());
    lastEdited = changed ?? "";
    return changed !== undefined;
  }

  function secretPaths(values: object): ReadonlySet<string> {
    form?.querySelectorAll(mayBeSecret).forEach(secrets.note);
    return secrets.pathsIn(values, owner.exclude());
  }

  function touch(before = read): void {
    if (!owner.saved()) emit({ type: "touch", before: before() });
  }

  function onModelEvent(event: ModelEvent): void {
    if (event.type === "submit") emit(event);
    else if (event.type === "change" || isSetting) emit({ type: "possible" });
    else if (event.type === "reset") emit({ type: "reset", before: toFields(event.before) });
    else {
      const after = toFields(event.after);
      const moved = changedNames(toFields(event.before), after);
      emit({ type: "adopt", fields: new Map(moved.map((name) => [name, after.get(name)])) });
    }
  }

  /** What the user does outside the form has touched it only if that changes the model. */
  function touchIfChanged(): void {
    if (owner.saved()) return;
    const before = read();
    let isCurrent = true;
    const unsubscribe = subscribe(({ type }) => {
      isCurrent &&= type !== "reset";
    });
    setTimeout(() => {
      unsubscribe();
      if (isCurrent && differsFrom(before)) touch(() => before);
    });
  }

  function watch(element: HTMLFormElement): () => void {
    form = element;
    if (!model.isWhole) adapter.form = element;
    last = undefined;
    secretPaths({});
    const edits = earlyEdits.splice(0).filter(({ control }) => control.form === element);
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => {
      if (edits.length > 0) touch();
      edits.forEach(repeatEdit);
    });

    const stopListening = adapter.subscribe(onModelEvent);
    const stopWatching = watchUser(element, {
      onTouch: () => touch(),
      onElsewhere: touchIfChanged,
      onInput(target) {
        secrets.note(target);
        emit({ type: "input" });
      },
      onTyping(target, isBeforeInput) {
        adapter.note(target, isBeforeInput, () => emit({ type: "possible" }));
      },
      onReset: (refuse) => emit({ type: "reset", before: read(), refuse }),
    });
    return () => {
      stopListening();
      stopWatching();
      last = read();
    };
  }

  return {
    kind: "model",
    watch,
    subscribe,
    read,
    differsFrom,
    formData: (submitter) => new FormData(form, submitter),
    labelOf: (name) => (isUnnamed(name) ? labelOfKey(name) : labelIn(form, name)),
    write(fields) {
      const current = toFields(adapter.get());
      const changed = changedNames(current, fields);
      const values: Record<string, unknown> = { ...adapter.get() };
      for (const name of changed) {
        // An input that is given no value keeps its text.
        const blank = isText(current.get(name)) && !fields.has(name) ? "" : undefined;
        values[name] = fields.has(name) ? copy(fields.get(name)) : blank;
      }
      // Text that is outside the model would not outlast a new mount.
      const mayMount = ![...fields.keys()].some(isUnnamed);
      const lags = form && mayMount && watchLag(form, toValues(current), values);
      isSetting = true;
      try {
        if (changed.length > 0) adapter.set(values, changed);
      } finally {
        isSetting = false;
      }
      if (last) last = fields;
      return () => {
        emit({ type: "possible" });
        if (lags) setTimeout(() => lags() && emit({ type: "lag" }));
      };
    },
    isWriting: () => false,
    pack(fields, saved) {
      const values = toValues(fields);
      return packValues(values, toValues(saved), secretPaths(values));
    },
    unpack(packed, onto) {
      const current = toValues(onto);
      const stored = unpackValues(packed, current, secretPaths(current));
      const { values, unfit } = adapter.place(stored.values);
      return {
        fields: toFields(values),
        unfit: unfit ? { ...stored.unfit, ...unfit } : stored.unfit,
      };
    },
    toValues: (fields) => withoutExtras(toValues(fields)),
    toFields,
  };
}
