import {
  type AppActivity,
  type NavigationDetails,
  useNavigationEvents,
  useNavigationGuard,
} from "@/lib/navigation";
import { describeFailure, toFailure } from "./failure";
import { type Form, mountedForms } from "./form";

/** How long leaving waits for an autosave before it asks after all. */
const patience = 5000;

interface GuardSettings {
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
    if (fault) throw new Error(describeFailure(toFailure(fault, "leave", form.options.messages)));
    if (!form.isDirty()) return;
  }
}

/** After the app's own submit, a script's navigation or refresh is a sign of how that went. */
function onActivity(form: Form, activity: AppActivity): void {
  const { saves, options, reader, autosave } = form;
  if (activity.type === "action") return void autosave.onAction(activity.ended);
  // The handler that navigates may have changed a field just before.
  reader.look();
  if (activity.type !== "navigation") return void saves.sign("refresh");
  const from = new URL(location.href);
  const { to } = activity;
  const [type, willUnload] = [to ? "push" : "unload", to?.origin !== from.origin] as const;
  if (!saves.last || saves.last.trigger === "leave") return;
  // A wizard's next step, which its `when` lets through, has saved nothing.
  if (options.when?.({ from, to, type, willUnload, fromKey: "" }) === false) return;
  // Anything can be made to navigate at a click, such as a table's row.
  if (window.event?.type === "click") form.onPress();
  saves.sign("navigation");
}

/** After Stay. Of several unsaved forms it is the first's turn, and nobody's while one is in view. */
function reveal(form: Form): void {
  const unsaved = [...mountedForms].filter(({ isDirty }) => isDirty());
  const boxes = unsaved.map(({ element }) => (element as Element).getBoundingClientRect());
  if (unsaved[0] !== form || boxes.some(({ top, bottom }) => bottom > 0 && top < innerHeight))
    return;
  const used = form.live.map(({ name }) => form.reader.used.get(name));
  (used.find((field) => field?.getClientRects().length) ?? form.element)?.scrollIntoView({
    block: "center",
  });
}

/** Guards a form's unsaved text. With `autosave`, leaving first tries to save it. */
export function useFormGuard(
  form: Form,
  { message, autosaves, offersSave, onAsk }: GuardSettings,
): void {
  const { saves, submitter, autosave, isDirty } = form;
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
  function saveFirst(): Promise<boolean> {
    const givenUp = new Promise((resolve) => setTimeout(resolve, patience));
    return Promise.race([givenUp, saveAll(form).catch(() => {})]).then(() => true);
  }
  const shared = { element: form.options.form, when, saving };

  // A guard with its own `confirm` has its turn first. This one always agrees, and the next then
  // asks only if something is still unsaved.
  useNavigationGuard({
    ...shared,
    enabled: autosaves && isDirty,
    confirm: () => autosave.isHeld || saveFirst(),
  });
  useNavigationGuard({
    ...shared,
    name: form.key,
    enabled: isDirty,
    message,
    onReply,
    followRedirect,
    onActivity: (activity) => onActivity(form, activity),
    save: offersSave ? () => saveAll(form) : undefined,
    onStay: () => reveal(form),
    discard() {
      makeWay();
      form.discard(true);
    },
  });
  useNavigationEvents({ onStart: makeWay });
}
