import type { RefObject } from "react";
import {
  type AppActivity,
  type NavigationDetails,
  useNavigationEvents,
  useNavigationGuard,
} from "@/lib/navigation";
import { describeFailure, toFailure } from "./failure";
import type { Form } from "./form";
import { defaultMessages } from "./messages";
import { reveal } from "./reveal";

/** How long leaving waits for an autosave before it asks after all. */
const patience = 5000;

export interface GuardSettings {
  message: string | undefined;
  autosaves: boolean;
  offersSave: boolean;
  onAsk: () => void;
}

/** Saves until nothing is unsaved, or throws the reason. */
async function saveAll(form: Form): Promise<void> {
  // Each round saves what was typed during the one before. A field that changes by itself, such as
  // a clock, must not keep this going.
  for (let round = 0; round < 5; round++) {
    const fault = await form.submitter.request("leave");
    const messages = { ...defaultMessages, ...form.options.messages };
    if (fault)
      throw new Error(
        describeFailure(toFailure({ fault, trigger: "leave", by: "form" }, messages)),
      );
    if (!form.keeper.isDirty()) return;
  }
}

/** A script navigates, which after the app's own submit is a sign of how that went. */
function onNavigation(form: Form, to: URL | null): void {
  const { saves, options } = form;
  const from = new URL(location.href);
  const details = {
    from,
    to,
    type: to ? "push" : "unload",
    willUnload: to?.origin !== from.origin,
    fromKey: "",
  } as const;
  // A wizard's next step, which its `when` lets through, has saved nothing.
  if (!saves.last || saves.last.trigger === "leave" || options.when?.(details) === false) return;
  // Anything can be made to navigate at a click, such as a table's row.
  if (window.event?.type === "click") form.onPress();
  saves.sign("navigation");
}

function onActivity(form: Form, activity: AppActivity): void {
  // The handler that navigates may have changed a field just before.
  if (activity.type !== "action") form.keeper.reader.look();
  if (activity.type === "navigation") onNavigation(form, activity.to);
  else if (activity.type === "action") form.autosave.onAction(activity.ended);
  else form.saves.sign("refresh");
}

/** Guards a form's unsaved text. With `autosave`, leaving first tries to save it. */
export function useFormGuard(
  element: RefObject<HTMLFormElement | null>,
  form: Form,
  { message, autosaves, offersSave, onAsk }: GuardSettings,
): void {
  const { keeper, saves, submitter, autosave } = form;
  const { saving, onReply, followRedirect } = form.requests;
  const makeWay = (): void => submitter.makeWay?.();

  function when(navigation: NavigationDetails): boolean {
    if (form.options.when?.(navigation) === false) return false;
    for (const save of saves.all) {
      save.isLeaving ||= save.running > 0;
      // A press that has only raised the question closes nothing, so a later close is the app's.
      if (navigation.to === null) save.hasPressed = false;
    }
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
    enabled: autosaves && keeper.isDirty,
    confirm: () =>
      autosave.isHeld ||
      new Promise((resolve) => {
        const agree = (): void => resolve(true);
        setTimeout(agree, patience);
        saveAll(form).then(agree, agree);
      }),
  });

  useNavigationGuard({
    name: keeper.key,
    element,
    when,
    saving,
    onReply,
    followRedirect,
    onActivity: (activity) => onActivity(form, activity),
    enabled: keeper.isDirty,
    message,
    save: offersSave ? () => saveAll(form) : undefined,
    onStay: () => reveal(form),
    discard() {
      makeWay();
      form.discard("leave");
    },
  });

  useNavigationEvents({ onStart: makeWay });
}
