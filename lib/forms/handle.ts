// What an app's code can do to its form.
import type { Author, Change } from "@/lib/drafts/internal";
import {
  changedNames,
  type Fields,
  isUnnamed,
  listOf,
  orderName,
  pick,
  withFields,
} from "@/lib/fields";
import type { Form } from "./form";
import type { FormHandle } from "./types";

const changesOf = (before: Fields, after: Fields, by: Author): Change[] =>
  changedNames(before, after).map((name) => ({
    name,
    from: before.get(name),
    to: after.get(name),
    by,
  }));

export function createHandle(form: Form): FormHandle<object> {
  const { saves, contents, submitter, source, reader, writer } = form;
  /** Code may ask just after its own change of a field. */
  function now(): Fields {
    reader.look();
    return reader.now;
  }
  const asGiven = (value: unknown) =>
    source.model || listOf(value).length !== 1 ? value : listOf(value)[0];

  return {
    save: async () => (await submitter.request("submit")) === undefined,
    markSaved: () => saves.markSaved("markSaved"),
    discard: () => form.discard(),
    isDirty: form.isDirty,
    isSaving: () => form.isRunning(),
    getValues: () => form.toValues(now()),
    getEdits() {
      now();
      return form.live
        .filter(({ name }) => !isUnnamed(name) && name !== orderName)
        .map(({ name, value, base }) => ({ name, value: asGiven(value), base: asGiven(base) }));
    },
    setValues(values) {
      reader.endAct();
      const before = pick(reader.now, (name) => !isUnnamed(name));
      const after = source.model
        ? source.toFields({ ...source.toValues(before), ...values })
        : withFields(before, source.toFields(values));
      const changes = changesOf(before, after, "act");
      writer.write(new Map(changes.map(({ name, to }) => [name, to])));
      form.take(changes);
    },
    setSaved(values) {
      const shown = now();
      const edited = new Set(form.live.map(({ name }) => name));
      const saved = pick(source.toFields(values), (name) => shown.has(name));
      form.dispatch({ type: "rebased", saved });
      // A field that shows something else than is stored is unsaved, though nobody has edited it.
      form.take(
        changesOf(withFields(shown, saved), shown, "late").filter(({ name }) => !edited.has(name)),
      );
    },
    // The app says what is stored. That confirms its save, but not what the user has typed since.
    reset(values) {
      saves.markSaved("reset");
      reader.endAct();
      const saved = source.toFields(values);
      form.dispatch({ type: "rebased", saved });
      // At the user's own press, such as "Use theirs", the rest is probably not wanted.
      const byPress = window.event instanceof MouseEvent || window.event instanceof KeyboardEvent;
      const undo = byPress ? writer.undoOfForm() : undefined;
      if (byPress) form.setAside();
      saves.abandon();
      writer.stop();
      // Any other edit is now overwritten by the app, and so on offer.
      const lost = form.live.map(
        ({ name, value }): Change => ({ name, from: value, to: saved.get(name), by: "app" }),
      );
      contents.startFrom(values);
      reader.now = withFields(reader.now, new Map(lost.map(({ name, to }) => [name, to])));
      form.take(lost);
      writer.undo = undo;
    },
  };
}
