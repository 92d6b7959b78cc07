// What the user presses. A navigation or a close that follows is their doing, and says nothing of
// a save. A click on blank space, while they wait, leads to neither.
import { devtools } from "@/lib/drafts/internal";
import { closest, contains, matches } from "@/lib/fields";

const controls =
  "a[href], button, summary, input:is([type=button], [type=submit]), [role=button], [role^=menuitem]";
const dialogs = "dialog, [role=dialog], [role=alertdialog]";

function isPress(event: Event, target: Element, form: HTMLFormElement): boolean {
  const question = closest(target, "[role=alertdialog]");
  // Whatever has raised a question was pressed before it.
  if (!event.isTrusted || closest(target, devtools) || (question && !contains(question, form)))
    return false;
  if (event instanceof KeyboardEvent)
    return event.key === "Escape" || (event.key === "Enter" && !contains(form, target));
  const control = closest(target, controls) as HTMLButtonElement | null;
  const isOwnSave =
    control?.form === form && control.type === "submit" && !control.hasAttribute("formaction");
  if (control) return !isOwnSave && !matches(control, ":disabled");
  const dialog = closest(form, dialogs);
  // The backdrop of a native dialog is the dialog itself.
  return dialog !== null && (!contains(dialog, target) || target instanceof HTMLDialogElement);
}

const types = ["pointerdown", "click", "keydown"];
const listeners = new Map<() => void, HTMLFormElement>();

/** All forms share it, so that a key costs the same however many there are. */
function onEvent(event: Event): void {
  const { target } = event;
  const isTyping = event instanceof KeyboardEvent && !/^(Escape|Enter)$/.test(event.key);
  if (isTyping || !(target instanceof Element)) return;
  for (const [listener, form] of listeners) if (isPress(event, target, form)) listener();
}

/** Calls back before the page's own handlers, until the signal is aborted. */
export function watchPresses(
  form: HTMLFormElement,
  listener: () => void,
  signal: AbortSignal,
): void {
  listeners.set(listener, form);
  for (const type of types) addEventListener(type, onEvent, true);
  signal.addEventListener("abort", () => {
    listeners.delete(listener);
    if (listeners.size === 0) for (const type of types) removeEventListener(type, onEvent, true);
  });
}

/** The browser's reset would go back to a restored draft, and leave widgets as they are. */
export function watchResetButtons(
  form: HTMLFormElement,
  discard: () => void,
  signal: AbortSignal,
): void {
  function onClick(event: MouseEvent): void {
    const button = event.target instanceof Element && closest(event.target, "[type=reset]");
    if (!button || (button as HTMLButtonElement).form !== form || event.defaultPrevented) return;
    event.preventDefault();
    // The app's `onReset` runs, and may cancel it.
    if (form.dispatchEvent(new Event("reset", { bubbles: true, cancelable: true }))) discard();
  }
  addEventListener("click", onClick, { signal });
}
