// What the user sees of a field, and what they call it.
import { toPath } from "../paths";
import type { Groups } from "../source";
import { isUnnamed, unnamedPrefix } from "../values";
import { editors, elementsOf, isNative, isPlainInput } from "./controls";

/** What takes input: the native fields, and the widgets that stand for one. */
export const inputs = `input, textarea, select, ${editors}, [role=combobox], [role=switch], [role=checkbox], [role=radio], [role=slider]`;

export const isUsable = (element: Element): element is HTMLElement =>
  !element.matches("[aria-hidden=true], :disabled") && element.getClientRects().length > 0;

/** A field itself, or the widget that its hidden input stands beside. */
function faceOf(control: Element): HTMLElement | undefined {
  const faces = [control.previousElementSibling, control.nextElementSibling].flatMap((sibling) =>
    sibling
      ? [sibling, ...[inputs, "button"].flatMap((kind) => [...sibling.querySelectorAll(kind)])]
      : [],
  );
  const widgets = `:is(${inputs}, button):not([name], [type=submit])`;
  return [control, ...faces.filter((face) => face.matches(widgets))].find(isUsable);
}

export type FoundField = { name: string; control: Element; face: HTMLElement };

/** The fields with these names, in any spelling, that the user can see. They are in the form's order. */
export function findFields(form: HTMLFormElement, names: string[]): FoundField[] {
  const wanted = new Map(names.map((name) => [toPath(name), name]));
  return Array.from(elementsOf(form)).flatMap((control) => {
    const name = isNative(control) && wanted.get(toPath(control.name));
    const face = name && faceOf(control);
    return face && wanted.delete(toPath(name)) ? { name, control, face } : [];
  });
}

/** Without the options or the text of a field that lies inside the label. */
function wordsOf(label: Element | null | undefined): string {
  const copy = label?.cloneNode(true) as Element | undefined;
  for (const field of copy?.querySelectorAll(`select, textarea, ${editors}`) ?? []) field.remove();
  return copy?.textContent?.replace(/\s+/g, " ").trim() ?? "";
}

/** Looks the page's labels up once, where each field's own `labels` would search all of it. */
export function createLabeller(): (field: Element) => string {
  const all = Array.from(document.querySelectorAll("label")).reverse();
  const labels = new Map(all.map((label) => [label.htmlFor, label]));

  function ownLabel(field: Element): string {
    const ids = field.getAttribute("aria-labelledby")?.split(" ") ?? [];
    // A select's button is often labelled by its label and then by its own value.
    const parts = ids.map((id) => document.getElementById(id)).filter((it) => !field.contains(it));
    return (
      field.getAttribute("aria-label") ||
      parts.map(wordsOf).join(" ").trim() ||
      wordsOf((field.id && labels.get(field.id)) || field.closest("label")) ||
      (field.getAttribute("placeholder") ?? field.getAttribute("aria-placeholder") ?? "")
    );
  }
  return (field) =>
    ownLabel(field) ||
    ownLabel((isNative(field) && !isPlainInput(field) && faceOf(field)) || field);
}

/** What the user calls the field with this name. With no label, that is the name. */
export function labelIn(groups: Groups, name: string): string {
  if (isUnnamed(name)) return name.slice(unnamedPrefix.length);
  const [first, second] = groups.get(name) ?? [];
  if (!first) return name;
  const labelOf = createLabeller();
  // Each row of a list, and each radio button, has a label of its own.
  const box = second && first.closest("fieldset, [role$=group]");
  return (box && (wordsOf(box.querySelector("legend")) || labelOf(box))) || labelOf(first) || name;
}
