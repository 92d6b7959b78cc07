import { sameValue } from "../compare";
import { isText } from "../data";
import type { Entries, FormFields } from "../texts";
import { type Control, chosen, isCheckable, isFileInput, isMirror } from "./controls";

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

function select(control: HTMLSelectElement, wanted: ReadonlySet<string>): void {
  const options = Array.from(control.options);
  if (!control.multiple && !options.some(({ value }) => wanted.has(value))) return;
  if (sameValue(chosen(control), [...wanted])) return;
  for (const option of options) option.selected = wanted.has(option.value);
  announce(control);
}

function choose(control: HTMLInputElement, files: File[]): void {
  if (sameValue(Array.from(control.files ?? []), files)) return;
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  control.files = transfer.files;
  announce(control);
}

/** Sets the controls of one name as a user would, so that controlled ones follow. */
export function fillGroup(controls: Control[], entries: Entries): void {
  const texts = entries.filter(isText);
  const files = entries.filter((entry): entry is File => entry instanceof File);
  const wanted = new Set(texts);
  let next = 0;
  for (const control of controls) {
    if (isFileInput(control)) choose(control, files.splice(0, control.multiple ? Infinity : 1));
    else if (isCheckable(control)) check(control, wanted.has(control.value));
    else if (control instanceof HTMLSelectElement) {
      select(control, control.multiple ? wanted : new Set([texts[next++] ?? ""]));
    } else {
      const text = texts[next++] ?? "";
      // Setting a mirror would send a text that the user does not see.
      if (text !== control.value && !isMirror(control)) typeInto(control, text);
    }
  }
}

export function fillFields(groups: ReadonlyMap<string, Control[]>, fields: FormFields): void {
  for (const [name, controls] of groups) {
    const entries = fields.get(name);
    if (entries) fillGroup(controls, entries);
  }
}
