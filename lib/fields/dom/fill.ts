// Sets native fields as a user would, so that controlled ones follow.
import { isText, listOf, same } from "../values";
import { type Control, entriesOf, isCheckable, isMirror, isNative } from "./controls";

let depth = 0;

/** Whether the present event comes from `fillGroup`, and so from neither the user nor the app. */
export const isFilling = (): boolean => depth > 0;

export const hasOption = ({ options }: HTMLSelectElement, text: unknown): boolean =>
  Array.from(options).some(({ value }) => value === text);

function check(control: HTMLInputElement, checked: boolean): void {
  if (control.checked === checked) return;
  // Radix and its like draw a button, and keep an unseen input beside it that only follows.
  const widget = control.matches("[aria-hidden=true]") && control.previousElementSibling;
  if (control.type === "radio" && !checked) control.checked = false;
  else if (widget instanceof HTMLElement && widget.matches("[aria-checked]")) widget.click();
  else if (control.matches(":disabled")) control.checked = checked;
  else control.click();
}

function fill(control: Control, wanted: unknown[]): void {
  const [text = ""] = wanted;
  if (same(entriesOf(control), wanted)) return;
  if (control instanceof HTMLSelectElement) {
    if (!control.multiple && !hasOption(control, text)) return;
    for (const option of control.options) option.selected = wanted.includes(option.value);
  } else if (control.type === "file") {
    const transfer = new DataTransfer();
    for (const file of wanted) transfer.items.add(file as File);
    (control as HTMLInputElement).files = transfer.files;
  } else {
    // Setting a mirror would send a text that the user does not see.
    if (isMirror(control)) return;
    // React drops an event whose value it has seen assigned, so the last write goes round its setter.
    control.value = text === "" ? " " : "";
    Reflect.set(Object.getPrototypeOf(control), "value", text, control);
  }
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Gives the elements of one name a field's value. An editor or a hidden input cannot be set. */
export function fillGroup(elements: readonly Element[], value: unknown): void {
  const texts = listOf(value).filter(isText);
  const files = listOf(value).filter((entry) => entry instanceof File);
  let next = 0;
  depth++;
  for (const control of elements.filter(isNative)) {
    const { type, multiple } = control as HTMLInputElement;
    if (isCheckable(control)) check(control, texts.includes(control.value));
    else if (type === "file") fill(control, files.splice(0, multiple ? Infinity : 1));
    else fill(control, type === "select-multiple" ? texts : [texts[next++] ?? ""]);
  }
  depth--;
}
