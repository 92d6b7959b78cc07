import { closest, contains, matches } from "@/lib/fields";

const controls =
  "a[href], button, summary, input:is([type=button], [type=submit]), [role=button], [role^=menuitem]";

/**
 * Whether a navigation or a close that follows would be the user's doing, and so say nothing of a
 * save. A click on blank space, while they wait, leads to neither.
 */
export function mayLeadAway(event: Event, form: HTMLFormElement): boolean {
  const { key, target } = event as KeyboardEvent & { target: Element };
  const question = closest(target, "[role=alertdialog]");
  // Whatever has raised a question was pressed before it.
  if (question && !contains(question, form)) return false;
  if (key) return key === "Escape" || !contains(form, target);
  const control = closest(target, controls) as HTMLButtonElement | null;
  const isOwnSave =
    control?.form === form && control.type === "submit" && !control.hasAttribute("formaction");
  if (control) return !isOwnSave && !matches(control, ":disabled");
  const dialog = closest(form, "dialog, [role=dialog], [role=alertdialog]");
  // The backdrop of a native dialog is the dialog itself.
  return dialog !== null && (!contains(dialog, target) || target instanceof HTMLDialogElement);
}
