import { liveEdits } from "@/lib/drafts/internal";
import { changedNames, isUnnamed, listOf, orderName, same, withFields } from "@/lib/fields";
import type { Form } from "./form";
import type { FormHandle } from "./types";

/** The app says what is stored. That confirms its save, but not what the user has typed since. */
function reset(form: Form, values: object): void {
  const { keeper, saves, contents } = form;
  saves.markSaved("reset");
  keeper.reader.endAct();
  const saved = keeper.source.toFields(values);
  keeper.dispatch({ type: "rebased", saved });
  // At the user's own press, such as "Use theirs", the rest is probably not wanted.
  const byPress = window.event instanceof MouseEvent || window.event instanceof KeyboardEvent;
  const undo = byPress ? keeper.writer.undoOfForm() : undefined;
  if (byPress) keeper.setAside();
  saves.abandon(false);
  keeper.writer.stop();
  // Any other edit is now overwritten by the app, and so on offer.
  const lost = liveEdits(keeper.ledger).map(({ name, value }) => ({
    name,
    from: value,
    to: saved.get(name),
    by: "app" as const,
  }));
  contents.startFrom(values);
  keeper.reader.now = withFields(
    keeper.reader.now,
    new Map(lost.map(({ name, to }) => [name, to])),
  );
  keeper.take(lost);
  keeper.writer.undo = undo;
}

export function createHandle(form: Form): FormHandle<object> {
  const { keeper, saves, contents, submitter } = form;
  const { source, reader, writer } = keeper;
  /** Code may ask just after its own change of a field. */
  function now() {
    reader.look();
    return reader.now;
  }
  const asGiven = (value: unknown) =>
    source.isModel || listOf(value).length !== 1 ? value : listOf(value)[0];

  return {
    save: async () => (await submitter.request("submit")) === undefined,
    markSaved: () => saves.markSaved("markSaved"),
    discard: () => form.discard("choice"),
    reset: (values) => reset(form, values),
    getValues: () => contents.toValues(now()),
    getEdits() {
      now();
      const edits = liveEdits(keeper.ledger).filter(
        ({ name }) => !isUnnamed(name) && name !== orderName,
      );
      return edits.map(({ name, value, base }) => ({
        name,
        value: asGiven(value),
        base: asGiven(base),
      }));
    },
    setValues(values) {
      reader.endAct();
      const [before, given] = [reader.now, source.toFields(values)];
      const after = source.isModel
        ? source.toFields({ ...source.toValues(before), ...values })
        : withFields(before, given);
      const names = changedNames(before, after).filter((name) => !isUnnamed(name));
      const changes = names.map((name) => ({
        name,
        from: before.get(name),
        to: after.get(name),
        by: "act" as const,
      }));
      writer.write(new Map(changes.map(({ name, to }) => [name, to])));
      keeper.take(changes);
    },
    setSaved(values) {
      const saved = new Map([...source.toFields(values)].filter(([name]) => now().has(name)));
      const edited = new Set(liveEdits(keeper.ledger).map(({ name }) => name));
      // A field that shows something else than is stored is unsaved, though nobody has edited it.
      const changes = [...saved]
        .filter(([name, value]) => !edited.has(name) && !same(value, reader.now.get(name)))
        .map(([name, from]) => ({ name, from, to: reader.now.get(name), by: "late" as const }));
      keeper.dispatch({ type: "rebased", saved });
      keeper.take(changes);
    },
    isDirty: keeper.isDirty,
    isSaving: () => saves.isRunning(),
  };
}
