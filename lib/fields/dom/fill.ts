// Sets native fields as a user would, so that controlled ones follow.
import { isText, listOf, same } from "../values";
import { type Control, entriesOf, isCheckable, isMirror, isNative } from "./controls";

let depth = 0;

/** Whether the present event comes from `fillGroup`, and so from neither the user nor the app. */
export const isFilling = (): boolean => depth > 0;

function announce(control: Control): void {
  control.dispatchEvent(new Event("input", { bubbles: true }));
  control.dispatchEvent(new Event("change", { bubbles: true }));
}

/** React drops an event whose value it has seen assigned, so the last write goes round its setter. */
function typeInto(control: Control, text: string): void {
  control.value = text === "" ? " " : "";
  Reflect.set(Object.getPrototypeOf(control), "value", text, control);
  announce(control);
}

function check(control: HTMLInputElement, checked: boolean): void {
  if (control.checked === checked) return;
  // Radix and its like draw a button, and keep an unseen input beside it that only follows.
  const widget = control.matches("[aria-hidden=true]") && control.previousElementSibling;
  if (control.type === "radio" && !checked) control.checked = false;
  else if (widget instanceof HTMLElement && widget.matches("[aria-checked]")) widget.click();
  else if (control.matches(":disabled")) control.checked = checked;
  else control.click();
}

export const hasOption = (select: HTMLSelectElement, text: unknown): boolean =>
  Array.from(select.options).some(({ value }) => value === text);

function select(control: HTMLSelectElement, wanted: unknown[]): void {
  if (same(entriesOf(control), wanted)) return;
  if (!control.multiple && !hasOption(control, wanted[0])) return;
  for (const option of control.options) option.selected = wanted.includes(option.value);
  announce(control);
}

function choose(control: HTMLInputElement, files: File[]): void {
  if (same(Array.from(control.files ?? []), files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  control.files = transfer.files;
  announce(control);
}

/** Gives the elements of one name a field's value. An editor or a hidden input cannot be set. */
export function fillGroup(elements: readonly Element[], value: unknown): void {
  const texts = listOf(value).filter(isText);
  const files = listOf(value).filter((entry): entry is File => entry instanceof File);
  let next = 0;
  depth++;
  for (const control of elements.filter(isNative)) {
    if (isCheckable(control)) check(control, texts.includes(control.value));
    else if (control instanceof HTMLSelectElement) {
      select(control, control.multiple ? texts : [texts[next++] ?? ""]);
    } else if (control instanceof HTMLInputElement && control.type === "file") {
      choose(control, files.splice(0, control.multiple ? Infinity : 1));
    } else {
      const text = texts[next++] ?? "";
      // Setting a mirror would send a text that the user does not see.
      if (text !== control.value && !isMirror(control)) typeInto(control, text);
    }
  }
  depth--;
}
