// Every edit that the user has made and that is not known to be saved. Pure: no DOM, clock or storage.
//
// Only four things end typed text: more typing in its field, the user's Discard or Leave, a confirmed
// save of it, and its expiry. Any other event moves the edit to another state.
import { type Fields, hasWords, same } from "@/lib/fields";
import { fingerprint } from "./fingerprint";
import type { StoredDraft } from "./storage";

/** `typing` in this very field; another `act` of the user's; `late`, as after an upload; the `app`. */
export type Author = "typing" | "act" | "late" | "app";
export type Verdict = "confirmed" | "likely" | "failed";

/** Edits that have left the form together are stored, and offered, together. */
export interface Batch {
  id: string;
  savedAt: number;
  /** The `version` and `data` that its text is based on, and what a stored draft only names. */
  about?: Partial<StoredDraft>;
  /** Whether it is stored also as a quiet copy. */
  recovers?: boolean;
  /** For one that was found in storage, and not made or asked for in this form. */
  stored?: StoredDraft;
}

export interface Edit {
  name: string;
  value: unknown;
  /** What the field held before. Discard goes back to it. */
  base?: unknown;
  /** `live`: the form has it. `waiting`: offered with Restore. `quiet`: probably not wanted. */
  state: "live" | "waiting" | "quiet";
  batch: Batch;
  by: Author;
  /** What each save with no final verdict has carried of this field. */
  sent: { save: number; value: unknown }[];
  /** Fingerprints of what the field would start with, had its saves not taken. */
  starts: number[];
  /** Nothing but typing has led here from `base`. */
  goesOn?: boolean;
  /** Of a stored edit: the model had this field from its start, and so should have it now. */
  wasThere?: boolean;
  /** Put into the form by a Restore. If the form does not hold it, it is on offer again. */
  isRestored?: boolean;
  /** Made before `clearDrafts()`, so it must not be stored again. */
  isCleared?: boolean;
}

export type Ledger = readonly Edit[];
export type Change = { name: string; from: unknown; to: unknown; by: Author };

/** Where an event takes edits out of the form, they go into its `batch`. */
export type LedgerEvent =
  | { type: "changed"; changes: Change[]; batch: Batch }
  | { type: "observed"; now: Fields }
  /** The app says what these fields have saved. */
  | { type: "rebased"; saved: Fields }
  | { type: "sent"; save: number }
  | { type: "judged"; save: number; verdict: Verdict; batch: Batch }
  /** The user wants these in the form. They take the place of the batch `from`. */
  | { type: "claimed"; edits: Edit[]; from: Batch; now: Fields; batch: Batch }
  | { type: "discarded"; edits: Ledger }
  /** These take the place of the batch `id`. With none, it has expired or been answered elsewhere. */
  | { type: "found"; edits: Ledger; id?: string }
  | { type: "cleared" };

type EventOf<Type> = LedgerEvent & { type: Type };

const inForm = { state: "live", batch: { id: "live", savedAt: 0 } } as const;
/** The name of the edit that stands for the files and secrets which a stored draft only names. */
export const onlyNamed = ":named";
/** An app that never tells a verdict must not make the ledger hold on to every text that it sent. */
export const mostSaves = 20;

const isLive = ({ state }: Edit): boolean => state === "live";
export const liveEdits = (ledger: Ledger): Edit[] => ledger.filter(isLive);
export const liveByName = (ledger: Ledger): Map<string, Edit> =>
  new Map(liveEdits(ledger).map((edit) => [edit.name, edit]));
export const valuesOf = (edits: Ledger, key: "value" | "base" = "value"): Fields =>
  new Map(edits.map((edit) => [edit.name, edit[key]]));

/** A quiet edit that another act of the user's has replaced, as opposed to a likely save's copy. */
export const isReplaced = ({ state, starts }: Edit): boolean =>
  state === "quiet" && starts.length === 0;

export type Edits = [Edit, ...Edit[]];

/** The edits by batch, the newest first. Those of one batch all have the same state. */
export function batchesOf(ledger: Ledger): Edits[] {
  const batches = new Map<string, Edits>();
  for (const edit of ledger)
    if (!batches.get(edit.batch.id)?.push(edit)) batches.set(edit.batch.id, [edit]);
  return [...batches.values()].reverse();
}

export function step(ledger: Ledger, event: LedgerEvent): Ledger {
  // An edit that was taken back stays while a save may still land the other value.
  const isTakenBack = (edit: Edit) => edit.sent.length === 0 && same(edit.value, edit.base);
  return apply(ledger, event).filter((edit) => !(isLive(edit) && isTakenBack(edit)));
}

function apply(ledger: Ledger, event: LedgerEvent): Ledger {
  const withLive = (change: (edit: Edit) => Partial<Edit> | false): Ledger =>
    ledger.map((edit) => (isLive(edit) ? { ...edit, ...change(edit) } : edit));
  switch (event.type) {
    case "changed":
      return changed(ledger, event);
    case "observed":
      return observed(ledger, event.now);
    case "rebased":
      return withLive(({ name }) => event.saved.has(name) && beginningAt(event.saved.get(name)));
    case "sent":
      return withLive(({ sent, value }) => ({
        sent: [...sent, { save: event.save, value }].slice(-mostSaves),
      }));
    case "judged":
      return judged(ledger, event);
    case "claimed":
      return claimed(ledger, event);
    case "discarded": {
      const discarded = new Set(event.edits);
      const rest = ledger.filter((edit) => !discarded.has(edit));
      return withoutCopiesOf([...valuesOf(event.edits).values()], rest);
    }
    case "found":
      return [...ledger.filter(({ batch }) => batch.id !== event.id), ...event.edits];
    case "cleared":
      return liveEdits(withLive(() => ({ isCleared: true })));
  }
}

const beginningAt = (base: unknown) => ({ base, starts: [fingerprint(base)] });

/** Text that an act has only formatted or moved lives on in the form, and ends when that does. */
function withoutCopiesOf(text: unknown, ledger: Ledger, name?: string): Ledger {
  const isCopy = (edit: Edit): boolean =>
    isReplaced(edit) && edit.name === (name ?? edit.name) && hasWords(text, edit.value);
  return ledger.filter((edit) => !isCopy(edit));
}

/** An earlier visit's draft is needless once all of it is saved. */
function withoutSavedDrafts(ledger: Ledger, isSaved: (edit: Edit) => boolean): Ledger {
  const needed = new Set(ledger.map((edit) => !(edit.batch.stored && isSaved(edit)) && edit.batch));
  return ledger.filter(({ batch }) => needed.has(batch));
}

/** Only typing in a field replaces what was typed there. Any other author moves it out of the form. */
function changed(ledger: Ledger, { changes, batch }: EventOf<"changed">): Ledger {
  const live = liveByName(ledger);
  const waiting = { state: "waiting", batch } as const;
  const quiet = { state: "quiet", batch: { ...batch, id: `${batch.id}-quiet` } } as const;
  let rest: Ledger = ledger.filter((edit) => !isLive(edit));
  const left: Edit[] = [];
  for (const { name, from, to, by } of changes) {
    const old = live.get(name);
    const wasTyped = old?.by === "typing";
    if (by === "app") {
      if (old) left.push({ ...old, ...waiting });
      live.delete(name);
      continue;
    }
    if (by === "typing" && !wasTyped) rest = withoutCopiesOf(from, rest, name);
    if (by === "act" && wasTyped) left.push({ ...old, ...quiet, sent: [], starts: [] });
    if (by === "late" && (wasTyped || old?.isRestored)) left.push({ ...old, ...waiting, sent: [] });
    const { base, starts, sent } = old ?? { ...beginningAt(from), sent: [] };
    const goesOn = by === "typing" && (old?.goesOn ?? true);
    live.set(name, {
      name,
      value: to,
      by,
      base,
      starts,
      sent,
      goesOn,
      ...inForm,
    });
  }
  return [...rest, ...left, ...live.values()];
}

/** An edit whose value is in the form again is live again. If nobody asked for it, the record has it. */
function observed(ledger: Ledger, now: Fields): Ledger {
  const live = liveByName(ledger);
  const isShown = ({ name, value }: Edit): boolean => same(now.get(name), value);
  const unsaved = withoutSavedDrafts(ledger, (edit) => !live.has(edit.name) && isShown(edit));
  const rest = unsaved.filter((edit) => {
    const isBack = edit.state === "waiting" && !edit.batch.stored && isShown(edit);
    if (isBack && live.get(edit.name)?.by !== "typing") live.set(edit.name, { ...edit, ...inForm });
    return !isBack && !isLive(edit);
  });
  return [...rest, ...live.values()];
}

/** They wait for their values to be in the form. The live edits of their fields make way. */
function claimed(ledger: Ledger, { edits, from, now, batch }: EventOf<"claimed">): Ledger {
  const live = liveByName(ledger);
  const wanted = valuesOf(edits);
  const asked = edits.map((edit): Edit => {
    const { base, sent } = live.get(edit.name) ?? { base: now.get(edit.name), sent: [] };
    return {
      ...edit,
      ...beginningAt(base),
      sent,
      state: "waiting",
      isRestored: true,
      isCleared: false,
    };
  });
  const makeWay = (edit: Edit): Edit =>
    isLive(edit) && wanted.has(edit.name) ? { ...edit, state: "waiting", batch } : edit;
  return [...asked, ...ledger.filter((edit) => edit.batch.id !== from.id).map(makeWay)];
}

function judged(ledger: Ledger, { save, verdict, batch }: EventOf<"judged">): Ledger {
  const tagOf = (edit?: Edit) => edit?.sent.find((tag) => tag.save === save);
  const laterTags = ({ sent }: Edit) => sent.filter((tag) => tag.save > save);
  if (verdict === "failed") {
    return ledger.map((edit) => {
      if (!tagOf(edit)) return edit;
      const sent = edit.sent.filter((tag) => tag.save !== save);
      return { ...edit, sent, state: isLive(edit) ? "live" : "waiting" };
    });
  }

  const carried = new Map(ledger.filter(tagOf).map((edit) => [edit.name, edit]));
  const isCarried = ({ name, value }: Edit): boolean =>
    carried.has(name) && same(value, tagOf(carried.get(name))?.value);
  /** Whether it is the copy of an earlier save, which an edit has gone on from. */
  const ledTo = (edit: Edit | undefined, { name, state, value }: Edit): boolean =>
    state === "quiet" && name === edit?.name && same(value, edit.base);
  function isOutdated(other: Edit): boolean {
    const edit = carried.get(other.name);
    if (other.batch.stored || isLive(other) || laterTags(other).length > 0) return false;
    return isCarried(other) || (ledTo(edit, other) && (edit?.goesOn || other.by !== "typing"));
  }

  const isSaved = (edit: Edit) =>
    verdict === "confirmed" && (edit.name === onlyNamed || isCarried(edit));
  const next = withoutSavedDrafts(ledger, isSaved).flatMap((edit): Edit[] => {
    const tag = tagOf(edit);
    if (!tag) return isOutdated(edit) ? [] : [edit];
    const { value } = tag;
    // Any likely save since the form started may be the last that took.
    const earlier = [...ledger.filter((other) => ledTo(edit, other)), edit];
    const starts = [...new Set(earlier.flatMap((each) => each.starts))];
    starts.splice(1, starts.length - mostSaves);
    const copy: Edit = { ...edit, value, sent: [tag], starts, state: "quiet", batch };
    const newer = {
      ...edit,
      base: value,
      sent: laterTags(edit),
      starts: [...starts, fingerprint(value)],
    };
    const isOver = [edit, ...newer.sent].every((later) => same(later.value, value));
    return [...(verdict === "likely" ? [copy] : []), ...(isOver ? [] : [newer])];
  });
  return withoutCopiesOf(
    Array.from(carried.values(), (edit) => tagOf(edit)?.value),
    next,
  );
}
