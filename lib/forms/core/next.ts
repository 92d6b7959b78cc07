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
import { overwritten, signed, tookDefaults } from "./signs";
import { type FormState, isRunning, mapSaves, withoutSave } from "./state";

function withSaved<V, R>(state: FormState<V, R>, fields: Fields | undefined): FormState<V, R> {
  return { ...state, saved: { ...state.saved, fields } };
}

/** What the app has changed is the same in what is saved and in what was sent. */
function adopted<V, R>(state: FormState<V, R>, event: EventOf<"adopted", V, R>): FormState<V, R> {
  const { fields, adopt } = event;
  const follow = (base: Fields | undefined) =>
    base && (adopt?.(base) ?? new Map([...base, ...fields]));
  const next = withSaved(state, follow(state.saved.fields));
  if (!adopt) return next;
  return mapSaves(next, (save) => ({
    ...save,
    sent: adopt(save.sent),
    before: { ...save.before, fields: follow(save.before.fields) },
  }));
}

function looked<V, R>(state: FormState<V, R>, isDirty: boolean): FormState<V, R> {
  if (isDirty === state.isDirty) return state;
  // With every edit taken back, the last save and its failure are old news.
  return { ...(isDirty || isRunning(state.save) ? state : withoutSave(state)), isDirty };
}

export function next<V extends object, R>(
  state: FormState<V, R>,
  event: FormEvent<V, R>,
): FormState<V, R> {
  switch (event.type) {
    case "touched":
      return state.saved.fields ? state : withSaved(state, event.before);
    case "typed":
      return mapSaves(state, (save) => ({ ...save, hasTyped: true, hasPressed: false }));
    case "pressed":
      return mapSaves(state, (save) => ({ ...save, hasPressed: true }));
    case "looked":
      return looked(state, event.isDirty);
    case "closed":
      return closed(state, event);
    case "setOut":
      // A press that has only raised the question closes nothing, so a later close is the app's.
      return mapSaves(state, (save) => ({
        ...save,
        isLeaving: save.isLeaving || isRunning(save),
        hasPressed: save.hasPressed && !event.isClosing,
      }));
    case "edited":
      return edited(state, event);
    case "discarded":
      return discarded(state, event);

    case "submitted":
      return submitted(state, event);
    case "stopped":
      return { ...state, failure: { fault: event.fault, trigger: event.trigger, by: "form" } };
    case "handedOver":
      return mapSaves(state, (save) => (save.id === event.id ? { ...save, by: "app" } : save));
    case "replied":
      return replied(state, event);
    case "markedSaved":
      return markedSaved(state, event);

    case "signed":
      return signed(state, event);
    case "adopted":
      return adopted(state, event);
    case "overwritten":
      return overwritten(state, event);
    case "tookDefaults":
      return tookDefaults(state, event);
    case "received":
      return received(state, event);
    case "replaced":
      return replaced(state, event);
    case "savedAs":
      return savedAs<V, R>(state, event);

    case "rendered":
      return rendered(state, event);
    case "hidden":
      return hidden(state, event);
    case "resumed":
      return { ...withSaved(state, event.saved), isDirty: true };
  }
}
