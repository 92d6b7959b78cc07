// What kind of field an element is, and what it holds.

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const editors = "[contenteditable]:not([contenteditable=false])";
const blocks = /^(P|DIV|LI|H[1-6]|PRE|BLOCKQUOTE|TR)$/;

/** A drop zone keeps dropped files in its own state, and may never put them into its file input. */
export const droppedFiles = new WeakMap<Element, File[]>();

// A field's name hides the form's own member of that name. These four work on any form.
export const matches = (element: Element, selector: string): boolean =>
  Element.prototype.matches.call(element, selector);
export const closest = (element: Element, selector: string): Element | null =>
  Element.prototype.closest.call(element, selector);
export const contains = (element: Element, node: Node | null | undefined): boolean =>
  Node.prototype.contains.call(element, node ?? null);
export const elementsOf = (form: HTMLFormElement): HTMLFormControlsCollection =>
  Reflect.get(HTMLFormElement.prototype, "elements", form);

export function isNative(node: unknown): node is Control {
  const kinds = [HTMLInputElement, HTMLTextAreaElement, HTMLSelectElement];
  const isField = kinds.some((kind) => node instanceof kind);
  return isField && !/^(submit|reset|button|image)$/.test((node as Control).type);
}

export const isCheckable = (
  element: Element,
): element is HTMLInputElement & { type: "checkbox" | "radio" } =>
  isNative(element) && /^(checkbox|radio)$/.test(element.type);

/** Whether the user picks its value, and does not type it. MUI keeps a select's in an unseen input. */
export const isChoice = (element: Element): boolean =>
  isNative(element) &&
  (/^(checkbox|radio|file|select|range|color)/.test(element.type) ||
    element.matches("[role=combobox] + input[aria-hidden=true]"));

/** Such a field only mirrors a widget, or a script's value. The user never sees it. */
export const isMirror = ({ type, hidden, style }: Control): boolean =>
  type === "hidden" || Boolean(hidden) || style.display === "none";

/** Whether the user works this very element, and not a widget that stands in front of it. */
export const isPlainInput = (element: Element): boolean =>
  isNative(element) && !isMirror(element) && !element.matches("[aria-hidden=true]");

/** Where text is typed: an input, or an editor. None for any other element. */
export function textFieldOf(target: Element): Element | undefined {
  if (!isNative(target)) return closest(target, editors) ?? undefined;
  return isChoice(target) ? undefined : target;
}

/** The text that an input or an editor has. `innerText` would need a layout, and a visible one. */
export function textOf(field: Element): string {
  if (isNative(field)) return field.value;
  // CodeMirror draws only the lines in view. The member's name depends on its version.
  const { cmTile, cmView = cmTile } = Object(field);
  if (cmView?.view) return String(cmView.view.state.doc);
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
  const { files, selectedOptions } = element as HTMLInputElement & HTMLSelectElement;
  if (selectedOptions) return Array.from(selectedOptions, ({ value }) => value);
  if (isCheckable(element)) return element.checked ? [element.value] : [];
  if (!files) return [textOf(element)];
  // From here on the input speaks for itself, also when it is emptied.
  if (files.length > 0) droppedFiles.delete(element);
  return droppedFiles.get(element) ?? Array.from(files);
}

/** What a reset would give a field. The browser knows best: the first option, a range's middle. */
export function defaultEntriesOf(control: Control): FormDataEntryValue[] {
  const pristine = document.createElement("form");
  const copy = pristine.appendChild(control.cloneNode(true) as Control);
  for (const attribute of ["form", "name", "id"]) copy.removeAttribute(attribute);
  pristine.reset();
  return entriesOf(copy);
}
