// What the user presses. A navigation or a close that follows is their doing, and says nothing of
// a save. A click on blank space, while they wait, leads to neither.
import { closest, contains, matches, onPress } from "@/lib/fields";

const controls =
  "a[href], button, summary, input:is([type=button], [type=submit]), [role=button], [role^=menuitem]";
const dialogs = "dialog, [role=dialog], [role=alertdialog]";

function isOwnSave(control: Element, form: HTMLFormElement): boolean {
  const { type, form: owner } = control as HTMLButtonElement;
  return owner === form && type === "submit" && !control.hasAttribute("formaction");
}

function isPress(event: Event, target: Element, form: HTMLFormElement): boolean {
  const question = closest(target, "[role=alertdialog]");
  // Whatever has raised a question was pressed before it.
  if (question && !contains(question, form)) return false;
  if (event instanceof KeyboardEvent) return event.key === "Escape" || !contains(form, target);
  const control = closest(target, controls);
  if (control) return !isOwnSave(control, form) && !matches(control, ":disabled");
  const dialog = closest(form, dialogs);
  // The backdrop of a native dialog is the dialog itself.
  return dialog !== null && (!contains(dialog, target) || target instanceof HTMLDialogElement);
}

/** Calls back before the page's own handlers, until the result is called. */
export function watchPresses(form: HTMLFormElement, listener: () => void): () => void {
  return onPress((event, target) => isPress(event, target, form) && listener());
}

/** The browser's reset would go back to a restored draft, and leave widgets as they are. */
export function watchResetButtons(form: HTMLFormElement, discard: () => void): () => void {
  function onClick(event: MouseEvent): void {
    const button = event.target instanceof Element && closest(event.target, "[type=reset]");
    if (!button || (button as HTMLButtonElement).form !== form || event.defaultPrevented) return;
    event.preventDefault();
    // The app's `onReset` runs, and may cancel it.
    if (form.dispatchEvent(new Event("reset", { bubbles: true, cancelable: true }))) discard();
  }
  addEventListener("click", onClick);
  return () => removeEventListener("click", onClick);
}
