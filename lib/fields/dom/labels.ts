// What the user calls a field.
import { toPath } from "../data";
import {
  type Control,
  controlsOf,
  elementsOf,
  isControl,
  isNative,
  isPlainInput,
} from "./controls";
import { faceOf } from "./focus";
import { editors, isUnnamed, labelOfKey } from "./unnamed";

/** Those that a browser writes when it serialises HTML. */
const entities = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " }));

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

/** The controls of the field with this name. */
function controlsNamed(form: HTMLFormElement | undefined, name: string): Control[] {
  if (!form) return [];
  const isIt = (node: unknown): node is Control =>
    isControl(node) && toPath(node.name) === toPath(name);
  // The form's own index is quick, but knows a name only as it is spelt: `rows[0]` or `rows.0`.
  const found = elementsOf(form).namedItem(name);
  const exact = Array.from(found instanceof NodeList ? found : [found]).filter(isIt);
  return exact.length > 0 ? exact : controlsOf(form).filter(isIt);
}

/** What the user calls the field with this name. With no label, that is the name. */
export function labelIn(
  form: HTMLFormElement | undefined,
  name: string,
  known?: Control[],
): string {
  if (isUnnamed(name)) return labelOfKey(name);
  const controls = known ?? controlsNamed(form, name);
  const [first] = controls;
  if (!first) return name;
  const labelOf = createLabeller();
  const label = labelOf(first);
  // Each row of a list, and each radio button, has a label of its own.
  const group = first.closest("fieldset, [role=group], [role=radiogroup]");
  const isGroup = controls.length > 1 || /\s1$/.test(label);
  const isAllOfGroup = group?.querySelectorAll("[name]").length === controls.length;
  const title =
    isGroup && isAllOfGroup && (wordsOf(group.querySelector("legend")) || labelOf(group));
  return title || (controls.length > 1 ? label.replace(/\s1$/, "") : label) || name;
}

/** A field's texts as the user sees them: an option by its label, and an editor's HTML as its text. */
export function describeIn(
  form: HTMLFormElement | undefined,
  name: string,
  texts: readonly string[],
): string {
  const controls = controlsNamed(form, name);
  const options = controls.flatMap((control) =>
    control instanceof HTMLSelectElement ? [...control.options] : [],
  );
  // Markup that was typed into an input stays text.
  const mayBeHtml =
    !controls.some(isPlainInput) && !isUnnamed(name) && form?.querySelector(editors);
  function describe(text: string): string {
    if (!mayBeHtml || !/^<\w[\s\S]*>$/.test(text))
      return options.find(({ value }) => value === text)?.label || text;
    const lines = text.replace(/<\/(p|div|li|h\d)>|<br\s*\/?>/g, "\n").replace(/<[^>]*>/g, "");
    return lines.replace(/&(\w+);/g, (whole, entity) => entities.get(entity) ?? whole).trim();
  }
  return texts.map(describe).join(", ");
}
