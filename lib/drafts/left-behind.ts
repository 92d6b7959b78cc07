// A model can outlive its form, as the state above a dialog does. It then still has the text, which
// is as unsaved as it was, and not the record's.
import { isEmpty, same } from "@/lib/fields";
import type { Keeper } from "./keeper";
import { batchesOf, type Edit, type Edits, liveEdits, valuesOf } from "./ledger";
import type { User } from "./storage";

/** By draft key, what the form that has last gone had made. */
const leftBehind = new Map<string, { user: User; ownId: string; batches: Edits[] }>();

export function leaveBehind({ key, user, ledger, shelf }: Keeper): void {
  if (key === undefined) return;
  const batches = batchesOf(ledger).filter(
    ([{ batch, state }]) => !batch.stored && state !== "waiting",
  );
  if (batches.length > 0) leftBehind.set(key, { user, ownId: shelf.ownId, batches });
  else leftBehind.delete(key);
}

/** For a form that has just read its record's drafts. */
export function resume(keeper: Keeper): void {
  const { key, reader, writer } = keeper;
  const { user, ownId, batches = [] } = leftBehind.get(key as string) ?? {};
  const isShown = ({ name, value }: Edit) => !isEmpty(value) && same(reader.now.get(name), value);
  // Discard goes back to these. One that a likely save has carried is not the record's for that.
  const live = liveEdits(batches.flat());
  const bases = valuesOf(live.some(isShown) ? live : [], "base");
  const isBase = ({ name, value, state }: Edit) =>
    state === "quiet" && bases.has(name) && same(bases.get(name), value);
  for (const edits of batches) {
    const shown = edits.filter((edit) => isShown(edit) || isBase(edit));
    if (shown.length === 0 || keeper.recordHas?.(valuesOf(shown))) continue;
    const isLive = edits[0].state === "live";
    const id = isLive ? ownId : edits[0].batch.id;
    const found = keeper.ledger.find(({ batch }) => batch.id === id);
    if (user && user !== keeper.user) {
      if (isLive) writer.write(valuesOf(shown, "base"));
    } else if (found || isLive) {
      const batch = { ...keeper.newBatch(), ...found?.batch, stored: undefined };
      const own = { state: found?.state ?? "waiting", batch, sent: [] };
      keeper.dispatch({ type: "found", id, edits: edits.map((edit) => ({ ...edit, ...own })) });
    }
  }
  keeper.observe();
}
