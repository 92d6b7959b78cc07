import { sameValue } from "../compare";
import { isText } from "../data";
import type { FormFields } from "../texts";
import {
  type Control,
  chosen,
  controlsOf,
  groupByName,
  isCheckable,
  isFileInput,
} from "./controls";

function announce(control: Control): void {
  control.dispatchEvent(new Event("input", { bubbles: true }));
  control.dispatchEvent(new Event("change", { bubbles: true }));
}

/** React drops an event whose value it has seen assigned, so the last write goes round its setter. */
export function typeInto(control: Control, text: string): void {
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

function select(control: HTMLSelectElement, wanted: string[]): void {
  const options = Array.from(control.options);
  if (!control.multiple && !options.some(({ value }) => wanted.includes(value))) return;
  if (sameValue(chosen(control), wanted)) return;
  for (const option of options) option.selected = wanted.includes(option.value);
  announce(control);
}

function choose(control: HTMLInputElement, files: File[]): void {
  if (sameValue(Array.from(control.files ?? []), files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  control.files = transfer.files;
  announce(control);
}

/** Such a field mirrors a widget. Setting it would send a text that the user does not see. */
function isMirror(control: Control): boolean {
  return control.type === "hidden" || Boolean(control.hidden) || control.style.display === "none";
}

function fillGroup(controls: Control[], entries: readonly FormDataEntryValue[]): void {
  const texts = entries.filter(isText);
  const files = entries.filter((entry): entry is File => entry instanceof File);
  const unused = [...texts];
  for (const control of controls) {
    if (isFileInput(control)) choose(control, files.splice(0, control.multiple ? Infinity : 1));
    else if (isCheckable(control)) check(control, texts.includes(control.value));
    else if (control instanceof HTMLSelectElement) {
      select(control, control.multiple ? texts : [unused.shift() ?? ""]);
    } else {
      const text = unused.shift() ?? "";
      if (text !== control.value && !isMirror(control)) typeInto(control, text);
    }
  }
}

/** Sets the fields that differ as a user would, so that controlled ones follow. */
export function fillFields(form: HTMLFormElement, fields: FormFields): void {
  for (const [name, controls] of groupByName(controlsOf(form))) {
    const entries = fields.get(name);
    if (entries) fillGroup(controls, entries);
  }
}
