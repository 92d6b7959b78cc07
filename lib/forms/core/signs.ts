// What the app does after a submit, as evidence of how that went.
import { changedNames, type Fields, isBlank, sameValue, withFields } from "@/lib/fields";
import type { EventOf } from "./events";
import { succeed } from "./saves";
import { type FormState, isOpen, isRunning, mapSaves, type Save, savesOf, withSave } from "./state";

/** The save that the app's next move speaks of: one that the user has left alone. */
function undisturbed<V, R>({ save }: FormState<V, R>): Save<V, R> | undefined {
  return save && isOpen(save) && !save.hasTyped && !save.hasPressed ? save : undefined;
}

export function signed<V, R>(
  state: FormState<V, R>,
  { sign, now }: EventOf<"signed", V, R>,
): FormState<V, R> {
  const save = undisturbed(state);
  if (!save) return state;
  // A sign that can wait for the save's own reply does so, as that may say better.
  const canWait = sign === "refresh" || (save.by === "form" && sign !== "emptied");
  if (isRunning(save) && canWait)
    return withSave(state, { ...save, phase: "hinted", evidence: sign });
  return succeed(state, save, "likely", sign, now);
}

/** Controlled fields are reset with no event: each that the save changed is back, or empty. */
function isEmptied({ edits: { text, saved } }: Save<unknown, unknown>, now: Fields): boolean {
  return changedNames(saved, text).every(
    (name) => sameValue(saved.get(name), now.get(name)) || [now.get(name)].flat().every(isBlank),
  );
}

export function overwritten<V, R>(
  state: FormState<V, R>,
  { names, before, now, isReset }: EventOf<"overwritten", V, R>,
): FormState<V, R> {
  const save = undisturbed(state);
  const isSign = save && (isReset || isEmptied(save, now));
  const next = isSign ? succeed(state, save, "likely", "emptied", before) : state;
  return mapSaves(next, (other) => ({ ...other, sent: withFields(other.sent, now, names) }));
}

/** A form library has new defaults, as after `reset(values)`. They confirm the save that they hold. */
export function tookDefaults<V, R>(
  state: FormState<V, R>,
  { fields, now }: EventOf<"tookDefaults", V, R>,
): FormState<V, R> {
  const save = [...savesOf(state)].reverse().find(({ verdict, edits: { text, saved } }) => {
    const names = changedNames(saved, text).filter((name) => fields.has(name));
    const isHeld =
      names.length > 0 && names.every((name) => sameValue(fields.get(name), text.get(name)));
    return isHeld && (verdict === "unknown" || verdict === "likely");
  });
  if (!save) return state;
  const next = succeed(state, save, "confirmed", "reset", now);
  // The same reset is then no sign for a later save.
  return next.save && next.save.id !== save.id
    ? withSave(next, { ...next.save, hasPressed: true })
    : next;
}
