import { topmostDialog, undoSwipe } from "./browser/dialogs";
import { askGuards, nowhere } from "./confirm-leave";
import { safely } from "./core/faults";
import { type Guard, isInside, isOn } from "./core/guards";
import { store } from "./tab";

/** The keys and clicks that have answered a question. The dialog underneath may hear them too. */
const answers = new WeakSet<Event>();
let wasAsking = false;

function noteAnswer(): void {
  if (wasAsking && window.event instanceof UIEvent) answers.add(window.event);
  wasAsking = store.state.question !== undefined;
}

function isEscape(event: Event | undefined): boolean {
  return event?.type === "cancel" || (event instanceof KeyboardEvent && event.key === "Escape");
}

/** What a kit gives first: `open`, `{ open }`, an event, or nothing. */
type Reason = boolean | (Partial<Pick<Event, "type" | "preventDefault">> & { open?: boolean });

/**
 * Wraps a dialog's `onOpenChange` or `onClose`. Closing first asks the guards whose `element` is in
 * the topmost open dialog, and no others. If none objects, `setOpen` is called at once.
 */
export function guardClose<Args extends unknown[]>(
  setOpen: (...args: Args) => unknown,
): (...args: Args) => void {
  // A signal keeps a listener once, however often it is given.
  if (typeof window !== "undefined") store.moved.subscribe(noteAnswer);

  return (...args) => {
    const reason = args[0] as Reason | undefined;
    const { open, type } =
      typeof reason === "boolean" ? { open: reason, type: "" } : (reason ?? {});
    // A `<dialog>` tells of `close` when it is too late to ask.
    if (open || type === "close") {
      setOpen(...args);
      return;
    }
    // The browser would close the `<dialog>` by itself.
    if (type === "cancel") (reason as Event).preventDefault();

    const { question } = store.state;
    if (question) {
      // Anything but Escape is the dialog taking a click on the question for one outside itself.
      if (isEscape(window.event)) store.answer(question, false);
      return;
    }
    if (window.event && answers.has(window.event)) return;

    const layers = topmostDialog();
    const concerns = (guard: Guard): boolean => layers.some((layer) => isInside(guard, layer));
    // A child that is given this function calls it after its save, which its guard should know.
    const isByScript = !(window.event instanceof UIEvent) && type !== "cancel";
    for (const { options } of isByScript ? store.guards.all().filter(concerns) : []) {
      safely(() => options.onActivity?.({ type: "navigation", to: null }));
    }
    const closing = store.describe(nowhere);
    if (store.guards.all().some((guard) => concerns(guard) && isOn(guard, closing))) {
      layers.forEach(undoSwipe);
      askGuards(concerns).then((mayClose) => mayClose && setOpen(...args));
    } else {
      setOpen(...args);
    }
  };
}
