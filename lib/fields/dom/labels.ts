import { toPath } from "../data";
import { type Control, controlsOf } from "./controls";

/** Without the options or the text of a field that lies inside the label. */
function wordsOf(label: Element): string {
  const copy = label.cloneNode(true) as Element;
  for (const field of copy.querySelectorAll("select, textarea")) field.remove();
  return copy.textContent?.trim() ?? "";
}

function labelOfControl(control: Control): string | undefined {
  const label = control.labels?.[0];
  return control.getAttribute("aria-label") || (label && wordsOf(label)) || undefined;
}

/** What the user calls the field with this name. With no label, that is the name. */
export function labelIn(form: HTMLFormElement | undefined, name: string): string {
  const path = toPath(name);
  const control = form && controlsOf(form).find((control) => toPath(control.name) === path);
  return (control && labelOfControl(control)) ?? name;
}
