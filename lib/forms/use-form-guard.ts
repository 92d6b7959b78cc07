import type { RefObject } from "react";
import { currentTurn } from "@/lib/fields";
import {
  type AppActivity,
  type NavigationDetails,
  useNavigationEvents,
  useNavigationGuard,
} from "@/lib/navigation";
import { describeFailure, toFailure } from "./core/failure";
import { isOpen } from "./core/state";
import type { Form } from "./form";
import { discard } from "./handle";
import { defaultMessages } from "./messages";

/** How long leaving waits for an autosave before it asks after all. */
const patience = 5000;

export interface GuardSettings {
  message: string | undefined;
  autosaves: boolean;
  offersSave: boolean;
  onAsk: () => void;
}

/** Saves until nothing is unsaved, or throws the reason. */
async function saveAll<Values extends object, Result>({ store, saver }: Form<Values, Result>) {
  // Each round saves what was typed during the one before. A field that changes by itself, such as
  // a clock, must not keep this going.
  for (let round = 0; round < 5; round++) {
    const fault = await saver.request("leave");
    const messages = { ...defaultMessages, ...store.options.messages };
    const failure = fault && toFailure({ fault, trigger: "leave", by: "form" }, messages);
    if (failure) throw new Error(describeFailure(failure));
    if (!store.isDirty()) return;
  }
}

/** A script navigates, which after the app's own submit is a sign of how that went. */
function onNavigation<Values extends object, Result>(
  { store, saver }: Form<Values, Result>,
  to: URL | null,
): void {
  const from = new URL(location.href);
  const willUnload = to?.origin !== from.origin;
  // A wizard's next step, which its `when` lets through, has saved nothing.
  const details = { from, to, type: to ? "push" : "unload", willUnload, fromKey: "" } as const;
  const { save } = store.state;
  if (!isOpen(save) || save?.trigger === "leave" || store.options.when?.(details) === false) return;
  // Anything can be made to navigate at a click, such as a table's row.
  const turn = currentTurn();
  if (turn && turn !== saver.turn && turn.event.type === "click")
    store.dispatch({ type: "pressed" });
  store.sign("navigation");
}

function onActivity<Values extends object, Result>(
  form: Form<Values, Result>,
  activity: AppActivity,
): void {
  const { store, saver, autosave } = form;
  if (activity.type === "navigation") onNavigation(form, activity.to);
  else if (activity.type === "action") {
    saver.requests.count++;
    autosave.onAction(activity.ended);
  } else store.sign("refresh");
}

/** Guards a form's unsaved text. With `autosave`, leaving first tries to save it. */
export function useFormGuard<Values extends object, Result>(
  element: RefObject<HTMLFormElement | null>,
  form: Form<Values, Result>,
  { message, autosaves, offersSave, onAsk }: GuardSettings,
): void {
  const { store, watcher, saver, autosave } = form;
  const { saving, onReply, followRedirect } = saver.requests;

  function when(navigation: NavigationDetails): boolean {
    if (store.options.when?.(navigation) === false) return false;
    store.dispatch({ type: "setOut", isClosing: navigation.to === null });
    autosave.onLeaving();
    onAsk();
    return true;
  }

  // A guard with its own `confirm` has its turn first. This one always agrees, and the next then
  // asks only if something is still unsaved.
  useNavigationGuard({
    element,
    when,
    saving,
    enabled: autosaves && store.isDirty,
    confirm: () =>
      autosave.isHeld ||
      new Promise((resolve) => {
        const agree = (): void => resolve(true);
        setTimeout(agree, patience);
        saveAll(form).then(agree, agree);
      }),
  });

  useNavigationGuard({
    name: store.options.draftKey,
    element,
    when,
    saving,
    onReply,
    followRedirect,
    onActivity: (activity) => onActivity(form, activity),
    enabled: store.isDirty,
    message,
    save: offersSave ? () => saveAll(form) : undefined,
    discard() {
      saver.makeWay();
      discard(store, watcher, "leave");
    },
  });

  useNavigationEvents({ onStart: saver.makeWay });
}
