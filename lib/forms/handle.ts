import type { Fields } from "@/lib/fields";
import { isRunning } from "./core/state";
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
  const { version } = store.state.saved;
  const [now, wasDirty] = [source.read(), store.isDirty()];
  const edits = wasDirty && editsIn(store, now);
  store.dispatch({ type: "discarded", by, now });
  keeper.clear();
  store.options.onDiscard?.();
  if (!store.isShown) watcher.tidyUp();
  else if (edits && by === "choice") keeper.allowUndo(() => store.edit(edits(), version));
}

/** Gives the form with these edits made again. Discard may have gone on to a newer record. */
function editsIn<Values extends object, Result>(
  store: FormStore<Values, Result>,
  text: Fields,
): () => Fields {
  if (!store.state.record.isWaiting) return () => text;
  const { source, state } = store;
  const packed = source.pack(text, state.saved.fields ?? text);
  return () => source.unpack(packed, source.read()).fields;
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
    reset(values) {
      const fields = source.toFields(values);
      store.dispatch({ type: "replaced", values, fields, now: source.read() });
      store.keeper.clear();
    },
    getValues: () => store.typed(source.read()),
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
