// Puts values into a form: for Restore, Discard and Undo. It checks its result, as an effect may clear
// a field that depends on another, a select may lack its options, and a widget may take nothing.
import { type Fields, same, withFields } from "@/lib/fields";
import type { Keeper } from "./keeper";
import { byName, type Edit, liveBatch, liveEdits, valuesOf } from "./ledger";
import { newBatch } from "./storage";
import { isKept, withSecrets } from "./stored-values";
import type { DraftState } from "./types";

/** Each write can settle one more link in a chain of dependent fields. */
const mostWrites = 4;

/** `fields` are mounted again with the form's values. `record` starts them from a new record. */
export type Remount = "fields" | "record";

export class Writer {
  /** From a write until the fields have rendered. The form is not read meanwhile. */
  isWriting = false;
  /** Until the fields have stopped changing after a write. */
  isChecking = false;
  /** The batch of the last Restore. What is left in it, the form has not taken. */
  restored?: string;
  /** What that draft has only named. */
  missing?: DraftState<object>["missing"];
  /** Takes the last Restore or Discard back. `ofForm`: that was the form's own text, not an offer. */
  undo?: { run: () => void; action: "restored" | "discarded"; ofForm: boolean };
  /** What the last write is to leave in the form, until the user goes on. */
  private wanted: Fields = new Map();
  private readonly writes = new Map<string, number>();
  private remountsLeft = 0;

  constructor(private readonly keeper: Keeper) {}

  isRestoring(name: string): boolean {
    return this.restored !== undefined && this.wanted.has(name);
  }

  /** The user is at the form, and nothing is written over what they do. */
  onAct(): void {
    this.wanted = new Map();
  }

  write(changes: Fields, remount?: Remount): void {
    const { source, reader, owner } = this.keeper;
    const isWhole = remount === "record";
    this.wanted = isWhole ? new Map() : withFields(this.wanted, changes);
    this.writes.clear();
    if (!remount) this.remountsLeft = 2;
    this.isWriting = this.isChecking = true;
    source.write(changes, isWhole);
    owner.render(changes, remount);
    // The next reading then tells of whatever has not stayed.
    if (!isWhole) reader.now = withFields(reader.now, changes);
  }

  /** The fields have rendered. */
  finish(): void {
    if (!this.isWriting || !this.keeper.form) return;
    this.keeper.source.fill();
    this.isWriting = false;
    this.keeper.reader.lookSoon();
  }

  /** The app's effects have run. Writes again what they have overwritten, or the form can now take. */
  check(): void {
    const { source, reader, ledger, owner } = this.keeper;
    if (this.isWriting || !(this.isChecking || this.restored)) return;
    const live = byName(liveEdits(ledger));
    const left = ledger.filter((edit) => edit.batch === this.restored && this.fits(edit));
    const wanted = withFields(this.isChecking ? this.wanted : new Map(), valuesOf(left));
    const missing = [...wanted].filter(([name, value]) => {
      const isUsers = !this.wanted.has(name) && live.has(name) && live.get(name)?.by !== "late";
      const isThere = source.isModel || reader.now.has(name);
      const isWorthIt = (this.writes.get(name) ?? 0) < mostWrites && isThere && !isUsers;
      return isWorthIt && !same(reader.now.get(name), value);
    });
    for (const [name] of missing) this.writes.set(name, (this.writes.get(name) ?? 0) + 1);

    if (missing.length > 0) {
      this.isChecking = true;
      source.write(new Map(missing));
      source.fill();
      reader.lookSoon();
    } else if (this.isChecking && source.lags?.() && this.remountsLeft-- > 0) {
      // A library may forget the value of a field that unmounts, so all are written.
      this.write(valuesOf([...live.values()]), "fields");
    } else if (this.isChecking) {
      this.isChecking = false;
      if (!this.restored) this.onAct();
      owner.onChange();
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
  restore(from: string, also: Fields = new Map()): void {
    const { keeper } = this;
    const { reader, shelf } = keeper;
    const isOffered = () => keeper.form && keeper.ledger.some(({ batch }) => batch === from);
    const reading = shelf.reading.get(from);
    if (reading) return void reading.then(() => isOffered() && this.restore(from));
    reader.endAct();
    keeper.flush();
    const offered = keeper.ledger.filter(({ batch }) => batch === from);
    const changing = keeper.offers.offerOf(offered);
    // As it was before the Restore: its `values` and `changes` follow the form.
    const offer = changing && { ...changing };
    const entry = shelf.entries.get(from);
    const [batch, displaced, before] = [newBatch(), newBatch(), withFields(reader.now, also)];
    const edits = keeper.offers.usable(offered).map((edit) => {
      return { ...edit, batch, value: withSecrets(edit.value, before.get(edit.name)) };
    });
    const changes = valuesOf(edits.filter((edit) => this.fits(edit)));

    if (entry) shelf.entries.set(batch, { ...entry, edits: [], stored: undefined });
    keeper.dispatch({ type: "claimed", edits, from, now: before, batch: displaced });
    const bases = valuesOf(
      keeper.ledger.filter((edit) => edit.batch === batch),
      "base",
    );
    shelf.isTaken = true;
    this.restored = batch;
    this.missing = (offer?.files || offer?.secrets) && {
      files: offer.files,
      secrets: offer.secrets,
    };
    this.onAct();
    for (const name of changes.keys()) reader.used.set(name, undefined);
    if (offer) keeper.owner.onRestore?.(offer);
    this.write(withFields(also, changes));
    keeper.observe();
    if (offer) keeper.owner.afterRestore?.(offer);

    const run = (): void => {
      const isRestored = (edit: Edit) =>
        edit.batch === batch || (edit.state === "live" && changes.has(edit.name));
      keeper.dispatch({ type: "discarded", edits: keeper.ledger.filter(isRestored) });
      if (entry) keeper.putBack(from, offered, entry);
      this.restore(displaced, new Map([...bases].filter(([name]) => changes.has(name))));
      this.undo = undefined;
    };
    this.undo = { run, action: "restored", ofForm: false };
  }

  /** Deletes batches that are on offer. */
  dismiss(batches: string[]): void {
    const { keeper } = this;
    // Undo needs the files in memory.
    const reading = batches.map((batch) => keeper.shelf.reading.get(batch)).find(Boolean);
    if (reading) return void reading.then(() => this.dismiss(batches));
    const kept = batches.map((batch) => {
      const edits = keeper.ledger.filter((edit) => edit.batch === batch);
      return { batch, edits, entry: keeper.shelf.entries.get(batch) };
    });
    keeper.dispatch({ type: "discarded", edits: kept.flatMap(({ edits }) => edits) });
    const run = (): void => {
      for (const { batch, edits, entry } of kept.reverse())
        if (entry) keeper.putBack(batch, edits, entry);
      this.undo = undefined;
    };
    this.undo = batches.length > 0 ? { run, action: "discarded", ofForm: false } : undefined;
    keeper.flush();
  }

  /** Gives what brings the form's present edits back, once they have been taken out of it. */
  undoOfForm(): Writer["undo"] {
    const { keeper } = this;
    keeper.flush();
    const [batch, entry] = [newBatch(), keeper.shelf.entries.get(liveBatch)];
    const edits = liveEdits(keeper.ledger).map(
      (edit): Edit => ({ ...edit, batch, state: "waiting" }),
    );
    const run = (): void => {
      if (entry) keeper.putBack(batch, edits, entry);
      this.restore(batch);
      this.undo = undefined;
    };
    return entry && { run, action: "discarded", ofForm: true };
  }

  /** Deletes the form's own edits. */
  dropLive(): void {
    const { keeper } = this;
    keeper.reader.endAct();
    const edits = liveEdits(keeper.ledger);
    keeper.dispatch({ type: "discarded", edits });
    keeper.flush();
    this.stop();
    keeper.reader.discarded = valuesOf(edits, "base");
  }

  /** Nothing more is written for the last Restore, and what is left of it is on offer like any draft. */
  stop(): void {
    this.restored = this.missing = this.undo = undefined;
    this.onAct();
  }
}
