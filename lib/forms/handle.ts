import { changedNames, type Fields, sameValue, withFields } from "@/lib/fields";
import { isOpen, isRunning } from "./core/state";
import type { Saver } from "./saver";
import type { FormStore } from "./store";
import type { FormHandle } from "./types";
import type { Watcher } from "./watch";

/** Throws the unsaved text away. One who chose to, and is still at the form, can take it back. */
export function discard<Values extends object, Result>(
  store: FormStore<Values, Result>,
  watcher: Watcher<Values, Result>,
  by: "leave" | "choice",
): void {
  const { keeper, source } = store;
  const [now, wasDirty] = [source.read(), store.isDirty()];
  const { saved, save } = store.state;
  // Someone who leaves after a save that gave no verdict may believe that it worked.
  if (by === "leave" && isOpen(save)) keeper.setAside(now, saved.fields ?? now);
  const undo = undoOf(store, now);
  store.dispatch({ type: "discarded", now });
  keeper.clear();
  store.options.onDiscard?.();
  if (!store.isShown) watcher.tidyUp();
  else if (wasDirty && by === "choice") keeper.allowUndo(undo);
}

/** What makes the form's edits again, also once it has gone on to a newer record. */
function undoOf<Values extends object, Result>(
  store: FormStore<Values, Result>,
  text: Fields,
): () => void {
  const { saved, record } = store.state;
  const names = changedNames(saved.fields ?? text, text);
  return () => {
    const fields = record.isWaiting ? withFields(store.source.read(), text, names) : text;
    store.edit(fields, saved.version);
  };
}

/** The app says what is stored. That confirms its save, but not what the user has typed since. */
function reset<Values extends object, Result>(
  store: FormStore<Values, Result>,
  values: Values,
): void {
  const { keeper, source } = store;
  const [now, fields] = [source.read(), source.toFields(values)];
  const { save } = store.state;
  if (save && (isOpen(save) || save.verdict === "likely")) {
    const reply = { verdict: "confirmed", evidence: "reset" } as const;
    store.dispatch({ type: "replied", id: save.id, reply, isLast: false, now });
  }
  const saved = store.state.saved.fields ?? now;
  const lost = changedNames(saved, now).filter(
    (name) => !sameValue(now.get(name), fields.get(name)),
  );
  const undo = undoOf(store, now);
  // At the user's own press, such as "Use theirs", the text is probably not wanted.
  const byPress = window.event instanceof MouseEvent || window.event instanceof KeyboardEvent;
  if (byPress) keeper.setAsideForLater(withFields(saved, now, lost), saved);
  else keeper.offerAgain(withFields(saved, now, lost), saved);
  store.dispatch({ type: "replaced", values, fields, now });
  keeper.clear();
  if (byPress && lost.length > 0) keeper.allowUndo(undo);
}

export function createHandle<Values extends object, Result>(
  store: FormStore<Values, Result>,
  watcher: Watcher<Values, Result>,
  saver: Saver<Values, Result>,
): FormHandle<Values> {
  const { source } = store;
  return {
    async save() {
      const isSkipped = store.options.skipUnchanged && !store.state.failure && !store.isDirty();
      return (await saver.request("submit")) === undefined || Boolean(isSkipped);
    },
    markSaved() {
      const now = source.read();
      store.dispatch({ type: "markedSaved", now, values: store.typed(now) });
    },
    discard: () => discard(store, watcher, "choice"),
    reset: (values) => reset(store, values),
    getValues: () => store.typed(source.read()),
    getEdits() {
      const now = source.read();
      const saved = store.state.saved.fields ?? now;
      const plain = (value: unknown): unknown =>
        source.kind === "dom" && Array.isArray(value) && value.length === 1 ? value[0] : value;
      return changedNames(saved, now).map((name) => ({
        name,
        value: plain(now.get(name)),
        base: plain(saved.get(name)),
      }));
    },
    setValues: (values) => void store.edit(new Map([...source.read(), ...source.toFields(values)])),
    setSaved(values) {
      const fields = source.toFields(values);
      store.dispatch({ type: "savedAs", values, fields, now: source.read() });
      store.keeper.writeSoon();
    },
    isDirty: store.isDirty,
    isSaving: () => isRunning(store.state.save),
  };
}
