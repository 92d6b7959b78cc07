// Every edit that the user has made and that is not known to be saved. Pure: no DOM, clock or storage.
//
// Only four things end typed text: more typing in its field, the user's Discard or Leave, a confirmed
// save of it, and its expiry. Any other event moves the edit to another state.
import { type Fields, hasWords, same } from "@/lib/fields";
import { fingerprint } from "./fingerprint";

/** `typing` in this very field; another `act` of the user's; `late`, as after an upload; the `app`. */
export type Author = "typing" | "act" | "late" | "app";
export type Verdict = "confirmed" | "likely" | "failed";

export interface Edit {
  name: string;
  value: unknown;
  /** What the field held before. Discard goes back to it. */
  base: unknown;
  /** `live`: the form has it. `waiting`: offered with Restore. `quiet`: probably not wanted. */
  state: "live" | "waiting" | "quiet";
  /** Edits that have left the form together are stored, and offered, together. */
  batch: string;
  by: Author;
  /** Made or asked for in this form, and not just found in storage. */
  isOwn: boolean;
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

export interface Change {
  name: string;
  from: unknown;
  to: unknown;
  by: Author;
}

/** Where an event takes edits out of the form, `batch` names them. */
export type LedgerEvent =
  | { type: "changed"; changes: Change[]; batch: string }
  | { type: "observed"; now: Fields }
  /** The app says what these fields have saved. */
  | { type: "rebased"; saved: Fields }
  | { type: "sent"; save: number }
  | { type: "judged"; save: number; verdict: Verdict; batch: string }
  /** The user wants these in the form. They take the place of the batch `from`. */
  | { type: "claimed"; edits: Edit[]; from: string; now: Fields; batch: string }
  | { type: "discarded"; edits: Edit[] }
  /** Storage has these for a batch now. With none, it has expired or been answered elsewhere. */
  | { type: "found"; edits: Edit[]; batch: string }
  | { type: "cleared" };

type EventOf<Type> = LedgerEvent & { type: Type };

export const liveBatch = "live";
/** The name of the edit that stands for the files and secrets which a stored draft only names. */
export const onlyNamed = ":named";
/** An app that never tells a verdict must not make the ledger hold on to every text that it sent. */
const mostSaves = 20;

export const liveEdits = (ledger: Ledger): Edit[] => ledger.filter(({ state }) => state === "live");

export const byName = (edits: Ledger): Map<string, Edit> =>
  new Map(edits.map((edit) => [edit.name, edit]));

export const valuesOf = (edits: Ledger, key: "value" | "base" = "value"): Fields =>
  new Map(edits.map((edit) => [edit.name, edit[key]]));

/** A quiet edit that another act of the user's has replaced, as opposed to a likely save's copy. */
export const isReplaced = ({ state, starts }: Edit): boolean =>
  state === "quiet" && starts.length === 0;

/** The edits of one state by batch, the newest first. */
export function batchesOf(ledger: Ledger, state: Edit["state"]): Edit[][] {
  const batches = new Map<string, Edit[]>();
  for (const edit of ledger) {
    if (edit.state === state && !batches.get(edit.batch)?.push(edit))
      batches.set(edit.batch, [edit]);
  }
  return [...batches.values()].reverse();
}

export function step(ledger: Ledger, event: LedgerEvent): Ledger {
  // An edit that was taken back stays while a save may still land the other value.
  const isTakenBack = ({ state, sent, value, base }: Edit): boolean =>
    state === "live" && sent.length === 0 && same(value, base);
  return apply(ledger, event).filter((edit) => !isTakenBack(edit));
}

function apply(ledger: Ledger, event: LedgerEvent): Ledger {
  switch (event.type) {
    case "changed":
      return changed(ledger, event);
    case "observed":
      return observed(ledger, event.now);
    case "rebased":
      return ledger.map((edit) => {
        if (edit.state !== "live" || !event.saved.has(edit.name)) return edit;
        return { ...edit, ...beginningAt(event.saved.get(edit.name)), sent: edit.sent };
      });
    case "sent":
      return ledger.map((edit) => {
        if (edit.state !== "live") return edit;
        const tag = { save: event.save, value: edit.value };
        return { ...edit, sent: [...edit.sent, tag].slice(-mostSaves) };
      });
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
      return [...ledger.filter(({ batch }) => batch !== event.batch), ...event.edits];
    case "cleared":
      return liveEdits(ledger).map((edit) => ({ ...edit, isCleared: true }));
  }
}

const beginningAt = (base: unknown) => ({ base, starts: [fingerprint(base)], sent: [] });

/** Text that an act has only formatted or moved lives on in the form, and ends when that does. */
function withoutCopiesOf(text: unknown, ledger: Ledger, name?: string): Ledger {
  const isCopy = (edit: Edit): boolean =>
    isReplaced(edit) && edit.name === (name ?? edit.name) && hasWords(text, edit.value);
  return ledger.filter((edit) => !isCopy(edit));
}

/** Only typing in a field replaces what was typed there. Any other author moves it out of the form. */
function changed(ledger: Ledger, { changes, batch }: EventOf<"changed">): Ledger {
  const live = byName(liveEdits(ledger));
  let rest: Ledger = ledger.filter(({ state }) => state !== "live");
  const left: Edit[] = [];
  for (const { name, from, to, by } of changes) {
    const old = live.get(name);
    const isTyping = by === "typing";
    if (isTyping && old?.by !== "typing") rest = withoutCopiesOf(from, rest, name);
    if (old && by === "app") left.push({ ...old, batch, state: "waiting" });
    else if (old && !isTyping && (old.by === "typing" || (old.isRestored && by === "late"))) {
      // A batch's edits all have one state.
      const quiet = { batch: `${batch}-quiet`, state: "quiet", starts: [] as number[] } as const;
      left.push({ ...old, sent: [], ...(by === "act" ? quiet : { batch, state: "waiting" }) });
    }

    if (by === "app") live.delete(name);
    else {
      const { base, starts, sent } = old ?? beginningAt(from);
      const goesOn = isTyping && (old?.goesOn ?? true);
      const place = { state: "live", batch: liveBatch, isOwn: true } as const;
      live.set(name, { name, value: to, by, base, starts, sent, goesOn, ...place });
    }
  }
  return [...rest, ...left, ...live.values()];
}

/** An edit whose value is in the form again is live again. If nobody asked for it, the record has it. */
function observed(ledger: Ledger, now: Fields): Ledger {
  const live = byName(liveEdits(ledger));
  const isShown = ({ name, value }: Edit): boolean => same(now.get(name), value);
  const isInRecord = (edit: Edit): boolean => !edit.isOwn && !live.has(edit.name) && isShown(edit);
  const unsaved = new Set(ledger.filter((edit) => !isInRecord(edit)).map(({ batch }) => batch));

  const rest = ledger.filter((edit) => {
    if (edit.state === "live" || !unsaved.has(edit.batch)) return false;
    if (edit.state === "quiet" || !edit.isOwn || !isShown(edit)) return true;
    const isTypedAgain = live.get(edit.name)?.by === "typing";
    if (!isTypedAgain) live.set(edit.name, { ...edit, state: "live", batch: liveBatch });
    return false;
  });
  return [...rest, ...live.values()];
}

/** They wait for their values to be in the form. The live edits of their fields make way. */
function claimed(ledger: Ledger, { edits, from, now, batch }: EventOf<"claimed">): Ledger {
  const [live, wanted] = [byName(liveEdits(ledger)), byName(edits)];
  const rest = ledger.flatMap((edit): Edit | [] => {
    if (edit.batch === from) return [];
    const makesWay = edit.state === "live" && wanted.has(edit.name);
    return makesWay ? { ...edit, state: "waiting", batch } : edit;
  });
  const asked = edits.map((edit): Edit => {
    const { base, sent } = live.get(edit.name) ?? { base: now.get(edit.name), sent: [] };
    const marks = { isOwn: true, isRestored: true, isCleared: false };
    return { ...edit, ...beginningAt(base), ...marks, sent, state: "waiting" };
  });
  return [...asked, ...rest];
}

function judged(ledger: Ledger, { save, verdict, batch }: EventOf<"judged">): Ledger {
  const tagOf = ({ sent }: Edit) => sent.find((tag) => tag.save === save);
  if (verdict === "failed") {
    return ledger.map((edit) => {
      if (!tagOf(edit)) return edit;
      const sent = edit.sent.filter((tag) => tag.save !== save);
      return { ...edit, sent, state: edit.state === "live" ? "live" : "waiting" };
    });
  }

  const carried = byName(ledger.filter(tagOf));
  /** This save's own text, or that of an earlier save which the user has typed on from. */
  function isOutdated(other: Edit): boolean {
    const edit = carried.get(other.name);
    if (
      !edit ||
      !other.isOwn ||
      other.state === "live" ||
      other.sent.some((tag) => tag.save > save)
    )
      return false;
    const isEarlier = other.state === "quiet" && same(other.value, edit.base);
    return (
      same(other.value, tagOf(edit)?.value) || (isEarlier && (edit.goesOn || other.by !== "typing"))
    );
  }

  // An earlier visit's draft is needless once the user has typed and saved all of it again.
  const isSaved = ({ name, value, isOwn }: Edit): boolean => {
    const edit = carried.get(name);
    return (
      !isOwn && (name === onlyNamed || (edit !== undefined && same(value, tagOf(edit)?.value)))
    );
  };
  const unsaved = new Set(ledger.filter((edit) => !isSaved(edit)).map(({ batch }) => batch));

  const next = ledger.flatMap((edit): Edit[] => {
    const tag = tagOf(edit);
    if (verdict === "confirmed" && !unsaved.has(edit.batch)) return [];
    if (!tag) return isOutdated(edit) ? [] : [edit];
    const copy: Edit = { ...edit, value: tag.value, sent: [tag], state: "quiet", batch };
    const sent = edit.sent.filter((later) => later.save > save);
    const newer = {
      ...edit,
      base: tag.value,
      sent,
      starts: [...edit.starts, fingerprint(tag.value)],
    };
    const isOver = same(edit.value, tag.value) && sent.every(({ value }) => same(value, tag.value));
    return [
      ...(verdict === "likely" ? [withEarlierStarts(copy, ledger)] : []),
      ...(isOver ? [] : [newer]),
    ];
  });
  return withoutCopiesOf(
    Array.from(carried.values(), (edit) => tagOf(edit)?.value),
    next,
  );
}

/** Any likely save since the form started may be the last that took. */
function withEarlierStarts(copy: Edit, ledger: Ledger): Edit {
  const earlier = ledger.filter(
    ({ state, name, value }) => state === "quiet" && name === copy.name && same(value, copy.base),
  );
  const starts = [...new Set([...earlier, copy].flatMap((edit) => edit.starts))];
  return { ...copy, starts: [...starts.slice(0, 1), ...starts.slice(1).slice(-mostSaves)] };
}
