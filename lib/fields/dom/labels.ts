// What the user calls a field.
import { toPath } from "../paths";
import type { Groups } from "../source";
import { isUnnamed, unnamedPrefix } from "../values";
import { isNative, isPlainInput } from "./controls";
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

/** A field's elements. A model spells `rows.0` what they may spell `rows[0]`. */
export function elementsNamed(groups: Groups, name: string): readonly Element[] {
  return groups.get(name) ?? [...groups].find(([other]) => toPath(other) === name)?.[1] ?? [];
}

/** What the user calls the field with this name. With no label, that is the name. */
export function labelIn(groups: Groups, name: string): string {
  if (isUnnamed(name)) return name.slice(unnamedPrefix.length);
  const [first, second] = elementsNamed(groups, name);
  if (!first) return name;
  const labelOf = createLabeller();
  const label = labelOf(first);
  // Each row of a list, and each radio button, has a label of its own.
  const box = (second || /\s1$/.test(label)) && first.closest("fieldset, [role$=group]");
  const isItsOwn = box && box.querySelectorAll("[name]").length === groups.get(name)?.length;
  const title = isItsOwn && (wordsOf(box.querySelector("legend")) || labelOf(box));
  return title || (second ? label.replace(/\s1$/, "") : label) || name;
}
