// What the app does after a submit, as evidence of how that went.
import { changedNames, type Fields, isBlank, sameFields, sameValue } from "@/lib/fields";
import type { EventOf } from "./events";
import { succeed } from "./saves";
import { type FormState, inUse, isOpen, isRunning, type Save } from "./state";

/** The save that the app's next move speaks of: one that the user has left alone. */
function undisturbed<V, R>({ save }: FormState<V, R>): Save<V, R> | undefined {
  return isOpen(save) && save?.since === "nothing" ? save : undefined;
}

/** A sign that can wait for the save's own reply does so, as that may say better. */
function hint<V, R>(state: FormState<V, R>, now: Fields, canWait: boolean): FormState<V, R> {
  const save = undisturbed(state);
  if (!save) return state;
  const waits = isRunning(save) && (canWait || save.by === "form");
  return waits
    ? { ...state, save: { ...save, phase: "hinted" } }
    : succeed(state, save, "likely", now);
}

export function refreshed<V, R>(state: FormState<V, R>, now: Fields): FormState<V, R> {
  return hint(state, now, true);
}

/** The app navigates, or removes the form. A Cancel button may have emptied it first. */
export function left<V, R>(state: FormState<V, R>, now: Fields): FormState<V, R> {
  const { beforePress } = state;
  if (beforePress && sameFields(beforePress.saved, now)) {
    return { ...state, lost: beforePress, beforePress: undefined };
  }
  return hint(state, now, false);
}

export function removed<V, R>(
  state: FormState<V, R>,
  { now, isAbrupt }: EventOf<"removed", V, R>,
): FormState<V, R> {
  return isAbrupt ? left(state, now) : state;
}

/** The form no longer has the text that it had set aside. */
export function withoutText<V, R>(state: FormState<V, R>): FormState<V, R> {
  const { aside } = state;
  return {
    ...state,
    saved: { ...state.saved, fields: undefined },
    isDirty: false,
    aside: aside?.isInForm ? { ...aside, isInForm: false } : aside,
    ...inUse,
  };
}

export function reset<V, R>(
  state: FormState<V, R>,
  { before, now }: EventOf<"reset", V, R>,
): FormState<V, R> {
  const { save } = state;
  const keepsSent = save !== undefined && now !== undefined && sameFields(save.sent, now);
  const isSign = save && isOpen(save) && (keepsSent || save.since === "nothing");
  const next = isSign ? succeed(state, save, "likely", before) : state;

  const saved = next.saved.fields;
  const isUnsaved = saved !== undefined && !sameFields(saved, before);
  const lost = isUnsaved ? { text: before, saved } : next.lost;
  if (keepsSent && next.aside?.isInForm) return { ...withoutText(next), aside: next.aside, lost };
  // What follows has nothing to say of text that is gone.
  const last = isOpen(next.save) && !isRunning(next.save) ? undefined : next.save;
  return { ...withoutText(next), save: last, lost };
}

/** Whether a change that no user made may be the app emptying the form after a submit. */
export function watchesScripts({ save, aside }: FormState<unknown, unknown>): boolean {
  const hasText = save?.verdict !== "likely" || aside?.isInForm === true;
  return save?.since === "nothing" && save.phase !== "abandoned" && hasText;
}

/** Controlled fields are reset with no event: each that the save changed is back, or empty. */
function isEmptied({ sent, before }: Save<unknown, unknown>, now: Fields): boolean {
  const names = changedNames(before.fields, sent);
  const isBack = (name: string): boolean =>
    sameValue(before.fields.get(name), now.get(name)) || [now.get(name)].flat().every(isBlank);
  return names.every(isBack) && names.some((name) => !sameValue(sent.get(name), now.get(name)));
}

export function looked<V, R>(
  state: FormState<V, R>,
  { isDirty, now }: EventOf<"looked", V, R>,
): FormState<V, R> {
  const { save } = state;
  if (save && now && watchesScripts(state) && isEmptied(save, now)) {
    const next = reset(state, { type: "reset", before: save.sent });
    // This is noted once, and a failure that comes later leaves the empty form alone.
    return { ...next, save: next.save && { ...next.save, since: "pressed" } };
  }
  if (isDirty === state.isDirty) return state;
  const isTakenBack = !isDirty && !isRunning(save);
  if (!isTakenBack) return { ...state, isDirty };
  // Asking can run the app's effects again, and one of them may load the record over the text.
  const lost = state.beforeLeaving ?? state.lost;
  return { ...state, isDirty, save: undefined, failure: undefined, lost, beforeLeaving: undefined };
}
