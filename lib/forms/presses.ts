// What the user presses. A navigation or a close that follows is their doing, and says nothing of
// a save. A click on blank space, while they wait, leads to neither.

const controls = "a[href], button, summary, input:is([type=button], [type=submit]), [role=button]";
const dialogs = "dialog, [role=dialog], [role=alertdialog]";

function isOwnSave(control: Element, form: HTMLFormElement): boolean {
  const { type, form: owner } = control as HTMLButtonElement;
  return owner === form && type === "submit" && !control.hasAttribute("formaction");
}

function isPress(event: Event, target: Element, form: HTMLFormElement): boolean {
  if (event instanceof KeyboardEvent) {
    return event.key === "Escape" || (event.key === "Enter" && !form.contains(target));
  }
  const control = target.closest(controls);
  if (control) return !isOwnSave(control, form) && !control.matches(":disabled");
  const dialog = form.closest(dialogs);
  // The backdrop of a native dialog is the dialog itself.
  if (dialog && (!dialog.contains(target) || target instanceof HTMLDialogElement)) return true;
  return target.matches("[role^=menuitem]") || getComputedStyle(target).cursor === "pointer";
}

/** Calls back before the page's own handlers, until the result is called. */
export function watchPresses(
  form: HTMLFormElement,
  onPress: (isInForm: boolean) => void,
): () => void {
  const listening = new AbortController();
  function listener(event: Event): void {
    const { target, isTrusted } = event;
    if (isTrusted && target instanceof Element && isPress(event, target, form))
      onPress(form.contains(target));
  }
  for (const type of ["pointerdown", "click", "keydown"]) {
    addEventListener(type, listener, { capture: true, signal: listening.signal });
  }
  return () => listening.abort();
}

/** The browser's reset would go back to a restored draft, and leave widgets as they are. */
export function watchResetButtons(form: HTMLFormElement, discard: () => void): () => void {
  function onClick(event: MouseEvent): void {
    const button = event.target instanceof Element && event.target.closest("[type=reset]");
    if (!button || (button as HTMLButtonElement).form !== form || event.defaultPrevented) return;
    event.preventDefault();
    discard();
  }
  addEventListener("click", onClick);
  return () => removeEventListener("click", onClick);
}
