// What kind of field an element is, and what it holds.
import { closest } from "./elements";

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const editors = "[contenteditable]:not([contenteditable=false])";
const blocks = /^(P|DIV|LI|H[1-6]|PRE|BLOCKQUOTE|TR)$/;

/** A drop zone keeps dropped files in its own state, and may never put them into its file input. */
export const droppedFiles = new WeakMap<Element, File[]>();

export function isNative(node: unknown): node is Control {
  const isField =
    node instanceof HTMLInputElement ||
    node instanceof HTMLTextAreaElement ||
    node instanceof HTMLSelectElement;
  return isField && !/^(submit|reset|button|image)$/.test(node.type);
}

/** A form's elements in document order, with those that belong to it by a `form` attribute. */
export function elementsOf(form: HTMLFormElement): HTMLFormControlsCollection {
  // A field named "elements" hides the form's own property.
  return Reflect.get(HTMLFormElement.prototype, "elements", form);
}

/** A form's named native fields. Names that begin with `$ACTION` are React's own. */
export function controlsOf(form: HTMLFormElement): Control[] {
  const natives = Array.from(elementsOf(form)).filter(isNative);
  return natives.filter(({ name }) => name !== "" && !name.startsWith("$ACTION"));
}

export function isCheckable(
  element: Element,
): element is HTMLInputElement & { type: "checkbox" | "radio" } {
  return element instanceof HTMLInputElement && /^(checkbox|radio)$/.test(element.type);
}

/** Whether the user picks its value, and does not type it. */
export function isChoice(element: Element): boolean {
  return isNative(element) && /^(checkbox|radio|file|select|range|color)/.test(element.type);
}

/** Such a field only mirrors a widget, or a script's value. The user never sees it. */
export function isMirror(control: Control): boolean {
  return control.type === "hidden" || Boolean(control.hidden) || control.style.display === "none";
}

/** Whether the user works this very element, and not a widget that stands in front of it. */
export function isPlainInput(element: Element): boolean {
  return isNative(element) && !isMirror(element) && !element.matches("[aria-hidden=true]");
}

/** Where text is typed: an input, or an editor. None for any other element. */
export function textFieldOf(target: Element): Element | undefined {
  if (!isNative(target)) return closest(target, editors) ?? undefined;
  return isChoice(target) ? undefined : target;
}

/** The text that an input or an editor shows. `innerText` would need a layout, and a visible one. */
export function textOf(field: Element): string {
  if (isNative(field)) return field.value;
  const lines = [""];
  function visit(node: Node): void {
    if (node instanceof Text) lines[lines.length - 1] += node.data;
    if (!(node instanceof Element) || node.matches("[aria-hidden=true]")) return;
    const isBlock = blocks.test(node.tagName);
    if (node.tagName === "BR" || (isBlock && lines.at(-1))) lines.push("");
    node.childNodes.forEach(visit);
    if (isBlock && lines.at(-1)) lines.push("");
  }
  field.childNodes.forEach(visit);
  return lines.join("\n").trimEnd();
}

/** What an element would send, were it named and enabled. */
export function entriesOf(element: Element): FormDataEntryValue[] {
  if (element instanceof HTMLSelectElement) {
    return Array.from(element.selectedOptions, ({ value }) => value);
  }
  if (isCheckable(element)) return element.checked ? [element.value] : [];
  const { files } = element as HTMLInputElement;
  if (!files) return [textOf(element)];
  // From here on the input speaks for itself, also when it is emptied.
  if (files.length > 0) droppedFiles.delete(element);
  return droppedFiles.get(element) ?? Array.from(files);
}

/** What a reset would give a field. */
export function defaultEntriesOf(control: Control): FormDataEntryValue[] {
  // The browser knows best: the first option, a range's middle, clean line ends.
  const copy = control.cloneNode(true) as Control;
  const pristine = document.createElement("form");
  for (const attribute of ["form", "name", "id"]) copy.removeAttribute(attribute);
  pristine.append(copy);
  pristine.reset();
  return entriesOf(copy);
}
