import { toPath } from "../paths";
import { type Control, controlsOf } from "./controls";
import { contains } from "./elements";

/** A message for each bad field, by the field's name. */
export type FieldErrors = Readonly<Record<string, string | undefined>>;

const inputs =
  "input, textarea, select, [contenteditable=true], [role=combobox], [role=switch], [role=checkbox], [role=radio], [role=slider]";

function isUsable(element: Element): element is HTMLElement {
  return !element.matches("[aria-hidden=true], :disabled") && element.getClientRects().length > 0;
}

function firstUsable(parent: Element, selector: string): HTMLElement | undefined {
  return Array.from(parent.querySelectorAll(selector)).find(isUsable);
}

/** What the user sees of a field: itself, or the widget that its hidden input stands beside. */
export function faceOf(control: Control): HTMLElement | undefined {
  if (isUsable(control)) return control;
  const { previousElementSibling, nextElementSibling } = control as Control;
  const widgets = `:is(${inputs}, button):not([name], [type=submit])`;
  for (const sibling of [previousElementSibling, nextElementSibling]) {
    if (!sibling) continue;
    if (sibling.matches(widgets) && isUsable(sibling)) return sibling;
    const inside =
      firstUsable(sibling, `:is(${inputs}):not([name])`) ?? firstUsable(sibling, widgets);
    if (inside) return inside;
  }
  return undefined;
}

export interface BadField {
  name: string;
  control: Control;
  face: HTMLElement;
}

/** The fields that `errors` names and that the user can see, in the form's order. */
export function findBadFields(form: HTMLFormElement, errors: FieldErrors): BadField[] {
  const names = new Map(Object.keys(errors).map((name) => [toPath(name), name]));
  return controlsOf(form).flatMap((control) => {
    const path = toPath(control.name);
    const name = names.get(path);
    const face = name === undefined ? undefined : faceOf(control);
    if (name === undefined || !face) return [];
    names.delete(path);
    return { name, control, face };
  });
}

/** Call it before the fields are rebuilt. The result puts the focus back if that dropped it. */
export function rememberFocus(form: HTMLFormElement): () => void {
  const focused = document.activeElement;
  if (!contains(form, focused)) return () => {};
  const { name, selectionStart, selectionEnd } = focused as HTMLInputElement;

  return () => {
    if (contains(form, document.activeElement)) return;
    const same = controlsOf(form).find((control) => control.name === name && isUsable(control));
    (same ?? firstUsable(form, inputs))?.focus();
    if (same && "setSelectionRange" in same && typeof same.selectionStart === "number") {
      same.setSelectionRange(selectionStart, selectionEnd);
    }
  };
}
