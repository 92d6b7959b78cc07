// The one function that changes a form's state. It talks to nothing.
import type { Fields } from "@/lib/fields";
import {
  closed,
  discarded,
  edited,
  hidden,
  received,
  rendered,
  replaced,
  savedAs,
} from "./contents";
import type { EventOf, FormEvent } from "./events";
import { markedSaved, replied, submitted } from "./saves";
import { left, looked, refreshed, removed, reset } from "./signs";
import { type Copy, type FormState, inUse, isRunning, type Save } from "./state";

function withSave<V, R>(state: FormState<V, R>, changes: Partial<Save<V, R>>): FormState<V, R> {
  return state.save ? { ...state, save: { ...state.save, ...changes } } : state;
}

function withSaved<V, R>(state: FormState<V, R>, fields: Fields | undefined): FormState<V, R> {
  return { ...state, saved: { ...state.saved, fields } };
}

/** A value that is nobody's edit is the same in what is saved and in what was sent. */
function adopted<V, R>(state: FormState<V, R>, fields: Fields): FormState<V, R> {
  const adopt = (into: Fields): Fields => new Map([...into, ...fields]);
  const { saved, save } = state;
  const next = withSaved(state, saved.fields && adopt(saved.fields));
  if (!save) return next;
  const before = { ...save.before, fields: adopt(save.before.fields) };
  return withSave(next, { sent: adopt(save.sent), before });
}

function copyOf({ saved }: FormState<unknown, unknown>, text?: Fields): Copy | undefined {
  return text && saved.fields && { text, saved: saved.fields };
}

function setOut<V, R>(state: FormState<V, R>, text: Fields | undefined): FormState<V, R> {
  if (isRunning(state.save)) return withSave(state, { isLeaving: true });
  return text ? { ...state, beforeLeaving: copyOf(state, text) } : state;
}

function pressed<V, R>(
  state: FormState<V, R>,
  { unsaved, isInForm }: EventOf<"pressed", V, R>,
): FormState<V, R> {
  const beforeLeaving = isInForm ? undefined : state.beforeLeaving;
  const next = { ...state, beforePress: copyOf(state, unsaved), beforeLeaving };
  return state.save?.since === "nothing" ? withSave(next, { since: "pressed" }) : next;
}

export function next<V extends object, R>(
  state: FormState<V, R>,
  event: FormEvent<V, R>,
): FormState<V, R> {
  switch (event.type) {
    case "touched":
      return state.saved.fields ? state : withSaved(state, event.before);
    case "typed":
      return withSave({ ...state, ...inUse }, { since: "typed" });
    case "pressed":
      return pressed(state, event);
    case "looked":
      return looked(state, event);
    case "adopted":
      return adopted(state, event.fields);
    case "closed":
      return closed(state, event);
    case "setOut":
      return setOut(state, event.unsaved);
    case "edited":
      return edited(state, event);
    case "discarded":
      return discarded(state, event);

    case "submitted":
      return submitted(state, event);
    case "stopped":
      return { ...state, failure: { fault: event.fault, trigger: event.trigger, by: "form" } };
    case "handedOver":
      return state.save?.id === event.id ? withSave(state, { by: "app" }) : state;
    case "replied":
      return replied(state, event);
    case "markedSaved":
      return markedSaved(state, event);

    case "navigated":
      return left(state, event.now);
    case "refreshed":
      return refreshed(state, event.now);
    case "removed":
      return removed(state, event);
    case "reset":
      return reset(state, event);
    case "received":
      return received(state, event);
    case "replaced":
      return replaced(state, event);
    case "savedAs":
      return savedAs<V, R>(state, event);

    case "shown":
      // Widgets set themselves up again when a hidden page is shown, which is no edit.
      return { ...(event.isDirty ? state : withSaved(state, undefined)), isDirty: event.isDirty };
    case "rendered":
      return rendered(state, event);
    case "hidden":
      return hidden(state, event);
    case "resumed":
      return { ...withSaved(state, event.saved), isDirty: true };
  }
}
