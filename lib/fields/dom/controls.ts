export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type InputOf<Type> = HTMLInputElement & { type: Type };

const buttonTypes = new Set(["submit", "reset", "button", "image"]);

export function isNative(node: unknown): node is Control {
  const isField =
    node instanceof HTMLInputElement ||
    node instanceof HTMLTextAreaElement ||
    node instanceof HTMLSelectElement;
  return isField && !buttonTypes.has(node.type);
}

/** Whether this is a named native field. Names that begin with `$ACTION` are React's own. */
export function isControl(node: unknown): node is Control {
  return isNative(node) && node.name !== "" && !node.name.startsWith("$ACTION");
}

/** A form's elements in document order, with those that belong to it by a `form` attribute. */
export function elementsOf(form: HTMLFormElement): HTMLFormControlsCollection {
  // A field named "elements" hides the form's own property.
  return Reflect.get(HTMLFormElement.prototype, "elements", form);
}

export function controlsOf(form: HTMLFormElement): Control[] {
  return Array.from(elementsOf(form)).filter(isControl);
}

export function groupByName(controls: Control[]): Map<string, Control[]> {
  const groups = new Map<string, Control[]>();
  for (const control of controls) {
    const group = groups.get(control.name);
    if (group) group.push(control);
    else groups.set(control.name, [control]);
  }
  return groups;
}

export function isCheckable(control: Control): control is InputOf<"checkbox" | "radio"> {
  return control.type === "checkbox" || control.type === "radio";
}

export function isFileInput(control: Control): control is InputOf<"file"> {
  return control.type === "file";
}

/** Whether all that it holds is its `value`. */
export function holdsText(control: Control): boolean {
  return !/^(checkbox|radio|file|select)/.test(control.type);
}

/** Whether fields that share a name make a list, even when it has one item. */
export function isList([first, second]: Control[]): boolean {
  if (first?.type === "radio") return false;
  return Boolean(second) || first?.type === "checkbox" || first?.type === "select-multiple";
}

/** Such a field only mirrors a widget, or a script's value. The user never sees it. */
export function isMirror(control: Control): boolean {
  return control.type === "hidden" || Boolean(control.hidden) || control.style.display === "none";
}

/** Whether the user works this very element, and not a widget that stands in front of it. */
export function isPlainInput(control: Control): boolean {
  return !isMirror(control) && !control.matches("[aria-hidden=true]");
}

/** The texts that a field holds now. */
export function chosen(control: Control): string[] {
  if (control instanceof HTMLSelectElement) {
    return Array.from(control.selectedOptions, (option) => option.value);
  }
  return isCheckable(control) && !control.checked ? [] : [control.value];
}

/** The texts that a reset would give a field. */
export function chosenByDefault(control: Control): string[] {
  // The browser knows best: the first option, a range's middle, clean line ends.
  const copy = control.cloneNode(true) as Control;
  const pristine = document.createElement("form");
  copy.removeAttribute("form");
  copy.removeAttribute("name");
  copy.removeAttribute("id");
  pristine.append(copy);
  pristine.reset();
  return chosen(copy);
}
