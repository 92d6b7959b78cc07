// What the user calls a field.
import { toPath } from "../data";
import { controlsOf, isNative, isPlainInput } from "./controls";
import { faceOf } from "./focus";

/** Without the options or the text of a field that lies inside the label. */
function wordsOf(label: Element | null | undefined): string {
  const copy = label?.cloneNode(true) as Element | undefined;
  for (const field of copy?.querySelectorAll("select, textarea, [contenteditable]") ?? []) {
    field.remove();
  }
  return copy?.textContent?.replace(/\s+/g, " ").trim() ?? "";
}

/** Looks the page's labels up once, where each field's own `labels` would search all of it. */
export function createLabeller(): (field: Element) => string {
  let labels: Map<string, Element> | undefined;

  function ownLabel(field: Element): string {
    labels ??= new Map(
      Array.from(
        document.querySelectorAll("label"),
        (label) => [label.htmlFor, label] as const,
      ).reverse(),
    );
    const ids = field.getAttribute("aria-labelledby")?.split(" ") ?? [];
    // A select's button is often labelled by its label and then by its own value.
    const parts = ids
      .map((id) => document.getElementById(id))
      .filter((part) => !field.contains(part));
    return (
      field.getAttribute("aria-label") ||
      parts.map(wordsOf).join(" ").trim() ||
      wordsOf((field.id && labels.get(field.id)) || field.closest("label")) ||
      field.getAttribute("placeholder") ||
      field.getAttribute("aria-placeholder") ||
      ""
    );
  }

  return (field) => {
    const label = ownLabel(field);
    const face = !label && isNative(field) && !isPlainInput(field) && faceOf(field);
    return face ? ownLabel(face) : label;
  };
}

/** What the user calls the field with this name. With no label, that is the name. */
export function labelIn(form: HTMLFormElement | undefined, name: string): string {
  const path = toPath(name);
  const control = form && controlsOf(form).find((control) => toPath(control.name) === path);
  return (control && createLabeller()(control)) || name;
}
