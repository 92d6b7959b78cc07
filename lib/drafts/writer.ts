// Puts values into a form: for Restore, Discard and Undo. It checks its result, as an effect may clear
// a field that depends on another, a select may lack its options, and a widget may take nothing.
import { type Fields, pick, same, withFields } from "@/lib/fields";
import type { Keeper } from "./keeper";
import { type Batch, type Edit, type Edits, liveByName, valuesOf } from "./ledger";
import { isKept } from "./stored-values";
import type { DraftOffer, DraftState } from "./types";

/** Each write can settle one more link in a chain of dependent fields. */
const mostWrites = 4;

/** `fields` are mounted again with the form's values. `record` starts them from a new record. */
export type Remount = "fields" | "record";
type Undo = NonNullable<DraftState<object>["undoes"]> & { run: () => void };

export class Writer {
  /** From a write until the fields have rendered. The form is not read meanwhile. */
  isWriting = false;
  /** Until the fields have stopped changing after a write. */
  isChecking = false;
  /** The batch of the last Restore. What is left in it, the form has not taken. */
  restored?: Batch;
  /** That draft as it was offered, and what it has only named. */
  offer?: DraftOffer<object>;
  missing?: DraftState<object>["missing"];
  undo?: Undo;
  /** What the last write is to leave in the form, until the user goes on. */
  #wanted: Fields = new Map();
  readonly #writes = new Map<string, number>();
  #remountsLeft = 0;

  constructor(private readonly keeper: Keeper) {}

  isRestoring(name: string): boolean {
    return this.restored !== undefined && this.#wanted.has(name);
  }

  /** The user is at the form, and nothing is written over what they do. */
  giveWay(): void {
    this.#wanted = new Map();
  }

  /** Nothing more is written for the last Restore, and what is left of it is on offer like any draft. */
  stop(): void {
    this.restored = this.missing = this.undo = undefined;
    this.giveWay();
  }

  write(changes: Fields, remount?: Remount): void {
    const { source, reader } = this.keeper;
    const isWhole = remount === "record";
    this.#wanted = isWhole ? new Map() : withFields(this.#wanted, changes);
    this.#writes.clear();
    if (!remount) this.#remountsLeft = 2;
    this.isWriting = this.isChecking = true;
    source.write(changes, isWhole);
    this.keeper.render(changes, remount);
    // The next reading then tells of whatever has not stayed.
    if (!isWhole) reader.now = withFields(reader.now, changes);
  }

  /** The fields have rendered. */
  finish(): void {
    this.keeper.source.fill();
    this.isWriting = false;
    this.keeper.onChange();
  }

  /** The app's effects have run. Writes again what they have overwritten, or the form can now take. */
  check(): void {
    const { keeper, isChecking } = this;
    const { source, reader, ledger } = keeper;
    if (this.isWriting || !(isChecking || this.restored)) return;
    const live = liveByName(ledger);
    const left = valuesOf(keeper.editsOf(this.restored).filter((edit) => this.fits(edit)));
    const wanted = isChecking ? withFields(this.#wanted, left) : left;
    const missing = pick(wanted, (name, value) => {
      const isUsers = !this.#wanted.has(name) && live.has(name) && live.get(name)?.by !== "late";
      const isThere = source.model || reader.now.has(name);
      const hasTries = (this.#writes.get(name) ?? 0) < mostWrites;
      return hasTries && isThere && !isUsers && !same(reader.now.get(name), value);
    });

    if (missing.size > 0) {
      for (const name of missing.keys()) this.#writes.set(name, (this.#writes.get(name) ?? 0) + 1);
      this.isChecking = true;
      source.write(missing);
      this.finish();
    } else if (isChecking && source.lags() && this.#remountsLeft-- > 0) {
      // A library may forget the value of a field that unmounts, so all are written.
      this.write(withFields(valuesOf(keeper.live), this.#wanted), "fields");
      keeper.observe();
    } else if (isChecking) {
      this.isChecking = false;
      if (!this.restored) this.giveWay();
      keeper.view.publish();
    }
  }

  /** Whether the form can take an edit. If not, its text is for copying. */
  fits({ name, value, wasThere }: Edit): boolean {
    const { source, reader } = this.keeper;
    // A model would take, and send, a field that it no longer has.
    const isGone = wasThere && !reader.now.has(name);
    return isKept(value) && !isGone && source.fits(name, value);
  }

  /** Puts a batch into the form. `also` is written with it. */
  restore(from: Batch, also: Fields = new Map()): void {
    const { keeper } = this;
    const { reader, offers } = keeper;
    reader.endAct();
    keeper.flush();
    const offered = keeper.editsOf(from);
    // As it was before the Restore: its `values` and `changes` follow the form.
    const offer = offered.length > 0 && { ...offers.offerOf(offered as Edits) };
    const batch = { ...keeper.newBatch(), savedAt: from.savedAt, about: from.about };
    const displaced = keeper.newBatch();
    const now = withFields(reader.now, also);
    const edits = offers.usable(offered, now).map((edit) => ({ ...edit, batch }));
    const changes = valuesOf(edits.filter((edit) => this.fits(edit)));

    keeper.dispatch({ type: "claimed", edits, from, now, batch: displaced });
    const bases = pick(valuesOf(keeper.editsOf(batch), "base"), (name) => changes.has(name));
    keeper.shelf.isTaken = true;
    this.stop();
    this.restored = batch;
    if (offer && (offer.files || offer.secrets))
      this.missing = { files: offer.files, secrets: offer.secrets };
    for (const name of changes.keys()) reader.used.set(name, undefined);
    if (offer) this.offer = offer;
    this.write(withFields(also, changes));
    keeper.observe();
    if (offer) keeper.onRestore?.(offer);

    this.undo = this.#undoBy("restored", false, () => {
      const live = keeper.live.filter(({ name }) => changes.has(name));
      keeper.dispatch({ type: "discarded", edits: [...live, ...keeper.editsOf(batch)] });
      keeper.dispatch({ type: "found", edits: offered });
      this.restore(displaced, bases);
    });
  }

  /** Deletes edits that are on offer. */
  dismiss(edits: Edit[]): void {
    const { keeper } = this;
    const isGone = new Set(edits);
    const inOrder = keeper.ledger.filter((edit) => isGone.has(edit));
    keeper.dispatch({ type: "discarded", edits });
    keeper.flush();
    const putBack = (): void => keeper.dispatch({ type: "found", edits: inOrder });
    this.undo = edits.length > 0 ? this.#undoBy("discarded", false, putBack) : undefined;
  }

  /** Gives what brings the form's present edits back, once they have been taken out of it. */
  undoOfForm(): Undo | undefined {
    const { keeper } = this;
    keeper.flush();
    const batch = keeper.newBatch();
    const edits = keeper.live.map((edit): Edit => ({ ...edit, batch, state: "waiting" }));
    const putBack = (): void => {
      keeper.dispatch({ type: "found", edits });
      this.restore(batch);
    };
    return edits.length > 0 ? this.#undoBy("discarded", true, putBack) : undefined;
  }

  /** Deletes the form's own edits, and gives what they began from. */
  dropLive(): Fields {
    const { keeper } = this;
    keeper.reader.endAct();
    const edits = keeper.live;
    keeper.dispatch({ type: "discarded", edits });
    keeper.flush();
    this.stop();
    keeper.reader.discarded = valuesOf(edits, "base");
    return keeper.reader.discarded;
  }

  #undoBy(action: Undo["action"], ofForm: boolean, takeBack: () => void): Undo {
    const run = (): void => {
      takeBack();
      this.undo = undefined;
    };
    return { action, ofForm, run };
  }
}
