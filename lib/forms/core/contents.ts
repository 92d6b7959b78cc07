// What the fields are given: the app's record, a restored draft, or what is saved.
import { changedNames, type Fields, pathOf, sameFields, sameValue, toTexts } from "@/lib/fields";
import type { EventOf } from "./events";
import { succeed } from "./saves";
import { type FormState, isOpen, isRunning, mapSaves, type Save, withoutSave } from "./state";

/** Whatever the form holds from here on counts as saved, until the user edits it. */
function withoutText<V, R>(state: FormState<V, R>): FormState<V, R> {
  return { ...state, saved: { ...state.saved, fields: undefined }, isDirty: false };
}

function mount<V, R>(state: FormState<V, R>, values: V, fields: Fields): FormState<V, R> {
  return { ...state, view: { values, fields, key: state.view.key + 1, step: { type: "write" } } };
}

/** Of `fields`, those whose element shows a saved value just as it is. */
function verbatim<V extends object, R>(
  state: FormState<V, R>,
  fields: Fields,
  now: Fields,
): Fields {
  if (state.hasModel) return fields;
  const [texts, shown] = [toTexts(state.saved.values), state.saved.fields ?? now];
  return new Map(
    [...fields].filter(([name]) => shown.has(name) && sameValue(shown.get(name), texts.get(name))),
  );
}

function startFrom<V extends object, R>(
  state: FormState<V, R>,
  values: V,
  fields: Fields,
  now: Fields,
): FormState<V, R> {
  const next = withoutText({ ...state, saved: { ...state.saved, values } });
  return mount(next, values, verbatim(state, fields, now));
}

/** Goes on to the latest record. */
function restart<V extends object, R>(state: FormState<V, R>, now: Fields): FormState<V, R> {
  if (state.hasModel) return state;
  const { values, version } = state.record;
  const next = startFrom(state, values, toTexts(values), now);
  return {
    ...next,
    record: { values, version, isWaiting: false },
    saved: { ...next.saved, version },
    view: { ...next.view, isRecord: true },
  };
}

/** Mounting again costs the caret and the undo history, so it waits until it proves needed. */
function refresh<V extends object, R>(
  state: FormState<V, R>,
  now: Fields,
  mayMount: boolean,
): FormState<V, R> {
  const { values, version } = state.record;
  const step = {
    type: "compare",
    fields: verbatim(state, toTexts(values), now),
    mayMount,
  } as const;
  return {
    ...state,
    saved: { ...state.saved, values, version },
    view: { values, key: state.view.key, step, isRecord: true },
  };
}

/** The keys of `values` that hold the fields which differ. */
function editedKeys(before: Fields, after: Fields, values: object): string[] {
  return changedNames(before, after).map((name) => pathOf(name, values)[0] ?? name);
}

/** After the form's own save, with more typed since: a hidden `version` must still move on. */
function refreshUnedited<V extends object, R>(
  state: FormState<V, R>,
  now: Fields,
): FormState<V, R> {
  const { record, saved, view } = state;
  const { values, version } = record;
  const edited = new Set(editedKeys(saved.fields ?? now, now, values));
  const unedited = Object.entries(values).filter(([key]) => !edited.has(key));
  const shown = { ...view, values: { ...view.values, ...Object.fromEntries(unedited) } };
  return {
    ...state,
    saved: { ...saved, values, version },
    view: view.step ? view : { ...shown, isRecord: false },
  };
}

/** Whether a record has all that a save changed, as far as it has those fields. */
export function hasTaken<V extends object>(
  values: V,
  save: Pick<Save<V, unknown>, "edits" | "values">,
): boolean {
  const keys = editedKeys(save.edits.saved, save.edits.text, values).filter((key) => key in values);
  const isSame = (key: string) =>
    sameValue(Reflect.get(values, key), Reflect.get(save.values, key));
  return keys.length > 0 && keys.every(isSame);
}

export function received<V extends object, R>(
  before: FormState<V, R>,
  { record, isClean: wasClean, now }: EventOf<"received", V, R>,
): FormState<V, R> {
  const { save } = before;
  const isSame = sameValue(before.record.values, record.values);
  const isSign = !isSame && save && isOpen(save) && hasTaken(record.values, save);
  const judged = isSign ? succeed(before, save, "likely", "record", now) : before;
  const isClean = isSign ? !judged.isDirty : wasClean;
  const state = { ...judged, record: { ...record, isWaiting: isSame && judged.record.isWaiting } };

  const moved = { ...state, saved: { ...state.saved, version: record.version } };
  if (state.hasModel)
    return isClean || state.awaitsRecordOf ? { ...moved, awaitsRecordOf: undefined } : state;
  if (isSame) return before.record.version === record.version ? state : moved;

  const cause = state.awaitsRecordOf;
  const next = { ...state, awaitsRecordOf: undefined };
  if (isClean && state.view.step?.type === "write") return restart(next, now);
  // A server that trims the text must not do so under the hands of someone who is typing.
  if (isClean) return refresh(next, now, cause !== "autosave");
  if (cause) return refreshUnedited(next, now);
  return { ...next, record: { ...record, isWaiting: true } };
}

export function rendered<V, R>(
  state: FormState<V, R>,
  { agrees, now }: EventOf<"rendered", V, R>,
): FormState<V, R> {
  const { step, ...view } = state.view;
  const next = { ...state, view: { ...view, isRecord: false } };
  if (step?.type !== "compare") return next;
  if (step.mayMount && !agrees) return mount(withoutText(next), view.values, step.fields);
  return { ...next, saved: { ...state.saved, fields: state.saved.fields && now }, isDirty: false };
}

export function edited<V, R>(
  state: FormState<V, R>,
  { fields, values, version = state.saved.version, now }: EventOf<"edited", V, R>,
): FormState<V, R> {
  const saved = { ...state.saved, version, fields: state.saved.fields ?? now };
  const isDirty = !sameFields(saved.fields, fields);
  const next = mapSaves(state, (save) => ({ ...save, hasTyped: true }));
  return mount({ ...next, saved, isDirty }, values, fields);
}

/** A panel's widgets start from the view's values when it opens again, so those get their edits. */
export function closed<V extends object, R>(
  state: FormState<V, R>,
  { names, values }: EventOf<"closed", V, R>,
): FormState<V, R> {
  const { view } = state;
  const changed = [...new Set(names.map((name) => pathOf(name, values)[0] ?? name))]
    .map((key) => [key, Reflect.get(values, key)] as const)
    .filter(([key, value]) => !sameValue(value, Reflect.get(view.values, key)));
  if (changed.length === 0 || view.step) return state;
  const shown = { ...view.values, ...Object.fromEntries(changed) };
  return { ...state, view: { ...view, values: shown, isRecord: false } };
}

/** The text is thrown away, so its saves no longer concern the form. */
function abandon<V, R>(state: FormState<V, R>): FormState<V, R> {
  const next = mapSaves(state, (save) => ({ ...save, isAbandoned: true, hasTyped: false }));
  return { ...next, failure: undefined, isUsed: true };
}

export function discarded<V extends object, R>(
  before: FormState<V, R>,
  { now }: EventOf<"discarded", V, R>,
): FormState<V, R> {
  const { saved, record } = before;
  const state = abandon(before);
  if (record.isWaiting) return restart(state, now);
  const next = withoutText({ ...state, saved: { ...saved, version: record.version } });
  return mount(next, saved.values, saved.fields ?? now);
}

/** The app says what is stored. */
export function replaced<V extends object, R>(
  state: FormState<V, R>,
  { values, fields, now }: EventOf<"replaced", V, R>,
): FormState<V, R> {
  return startFrom(abandon(state), values, fields, now);
}

export function savedAs<V, R>(
  state: FormState<V, R>,
  { values, fields, now }: EventOf<"savedAs", V, R>,
): FormState<V, R> {
  const shown = state.saved.fields ?? now;
  const merged = new Map([...shown, ...[...fields].filter(([name]) => shown.has(name))]);
  return {
    ...state,
    saved: { ...state.saved, values: { ...state.saved.values, ...values }, fields: merged },
    isDirty: !sameFields(merged, now),
  };
}

/** Next keeps a page that was left. With nothing unsaved, it comes back without old messages. */
export function hidden<V extends object, R>(
  state: FormState<V, R>,
  { restarts, now }: EventOf<"hidden", V, R>,
): FormState<V, R> {
  if (state.isDirty) return state;
  const next = restarts && state.isUsed ? restart(state, now) : state;
  return {
    ...(isRunning(state.save) ? next : withoutSave(next)),
    failure: undefined,
    isUsed: false,
  };
}
