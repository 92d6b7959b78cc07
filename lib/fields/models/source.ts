// A form whose values are in a model. Each key of the model's values is a field.
import { followsChange, textFieldOf } from "../acts";
import { changedNames, sameValue } from "../compare";
import { isPlain, isText } from "../data";
import { type EarlyEdit, repeatEdit } from "../dom/early-edits";
import { watchForm } from "../dom/form-events";
import { describeIn, labelIn } from "../dom/labels";
import { isUnnamed } from "../dom/unnamed";
import { inOrder } from "../order";
import type { Fields, Source, SourceOwner } from "../source";
import { type Reading, Tracker } from "../tracker";
import type { Turn } from "../turns";
import type { Adapter } from "./adapter";
import { Extras, withoutExtras } from "./extras";
import { watchLag } from "./lag";
import { packValues, unpackValues } from "./pack";
import { SecretPaths } from "./secret-paths";

/** react-hook-form changes its values in place, and a browser a file input's list. */
function copy(value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return value.map(copy);
  if (typeof FileList !== "undefined" && value instanceof FileList) return Array.from(value);
  if (!isPlain(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
}

const toValues = (fields: Fields): Record<string, unknown> => Object.fromEntries(fields);

export function createModelSource(
  model: Adapter,
  owner: SourceOwner,
  earlyEdits: EarlyEdit[] = [],
): Source {
  const adapter = new Extras(model, () => copy(model.get()), owner);
  const secrets = new SecretPaths(owner);
  const tracker = new Tracker({ take, onEvent }, owner);
  const { read, mayHaveChanged } = tracker.shared;
  /** The fields keep the order in which they were first seen, whatever the model does. */
  let order: string[] = [];
  let form: HTMLFormElement | undefined;
  let defaults: object | undefined;
  /** Ends the adapter's pause. */
  let resume: (() => void) | undefined;
  /** For the last write: sets the fields that have not followed it. */
  let catchUp: (() => boolean) | undefined;
  let isCatchUpDue = false;

  function toFields(values: object): Fields {
    const keys = Object.keys(values);
    const fields = new Map<string, unknown>();
    for (const name of keys) fields.set(name, copy(Reflect.get(values, name)));
    if (keys.every((name, at) => name === order[at])) return fields;
    order = [...new Set([...order, ...keys])];
    return inOrder(fields, order);
  }

  function take(isAtRest: boolean): Reading {
    if (isAtRest) {
      adapter.settle();
      resume?.();
      resume = undefined;
      if (isCatchUpDue && catchUp?.()) queueMicrotask(() => tracker.emit({ type: "lag" }));
      isCatchUpDue = false;
    }
    const before = defaults;
    defaults = model.defaults?.();
    const isNew = before && defaults && !sameValue(before, defaults);
    return {
      fields: toFields(adapter.get()),
      defaults: isNew ? toFields(defaults ?? {}) : undefined,
    };
  }

  function onEvent(event: Event, target: Element, turn: Turn | undefined): void {
    if (event.type === "input" || event.type === "change") secrets.note(target);
    // From the user's next edit on, the fields are ahead of that write.
    if (turn && followsChange(event, target)) catchUp = undefined;
    if (turn?.act !== "typing") return;
    resume ??= model.pause?.();
    // An editor may cancel `beforeinput`, and then sends no `input`.
    if (event.type.endsWith("input"))
      adapter.note(textFieldOf(target) ?? target, event.type !== "input");
  }

  function watch(element: HTMLFormElement): () => void {
    form = element;
    if (!model.isWhole) adapter.form = element;
    secrets.in(element);
    const stops = [
      tracker.watch(element),
      watchForm(element, tracker, {}),
      model.subscribe((event) =>
        event.type === "submit" ? tracker.emit(event) : mayHaveChanged(),
      ),
      tracker.shared.subscribe(({ type }) => {
        isCatchUpDue ||= type === "options";
      }),
    ];
    const edits = earlyEdits.splice(0).filter(({ control }) => control.form === element);
    // After React's commit, when a controlled field takes an event at once.
    queueMicrotask(() => {
      if (edits.length === 0) return;
      const before = read();
      tracker.typeAgain(before, [], () => edits.forEach(repeatEdit));
      tracker.willChange(changedNames(before, toFields(adapter.get())));
    });
    return () => {
      for (const stop of stops) stop();
    };
  }

  function write(fields: Fields): () => void {
    const current = toFields(adapter.get());
    const changed = changedNames(current, fields);
    const values: Record<string, unknown> = { ...adapter.get() };
    for (const name of changed) {
      // An input that is given no value keeps its text.
      const blank = isText(current.get(name)) && !fields.has(name) ? "" : undefined;
      values[name] = fields.has(name) ? copy(fields.get(name)) : blank;
    }
    tracker.willWrite(fields);
    if (changed.length === 0) return mayHaveChanged;

    const lags = form && watchLag(form, toValues(current), values);
    // Text that is outside the model would not outlast a new mount.
    const mayMount = ![...fields.keys()].some(isUnnamed);
    catchUp = lags && (() => lags() && mayMount);
    adapter.set(values, changed);
    return () => {
      isCatchUpDue = true;
      tracker.willChange(changed);
    };
  }

  return {
    kind: "model",
    ...tracker.shared,
    watch,
    defaults: () => defaults && toFields(defaults),
    formData: (submitter) => new FormData(form, submitter),
    labelOf: (name) => labelIn(form, name),
    describe: (name, texts) => describeIn(form, name, texts),
    write,
    pack: (fields, saved) =>
      packValues(toValues(fields), saved && toValues(saved), secrets.in(form)),
    unpack(packed, onto) {
      const stored = unpackValues(packed, toValues(onto), secrets.in(form));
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
