export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;
type InputOf<Type> = HTMLInputElement & { type: Type };

const buttonTypes = new Set(["submit", "reset", "button", "image"]);
const secretAutocomplete = /password|one-time-code|cc-(number|csc|exp)/;

/** Whether this is a named native field. Names that begin with `$ACTION` are React's own. */
export function isControl(node: unknown): node is Control {
  const native =
    node instanceof HTMLInputElement ||
    node instanceof HTMLTextAreaElement ||
    node instanceof HTMLSelectElement;
  return (
    native && node.name !== "" && !node.name.startsWith("$ACTION") && !buttonTypes.has(node.type)
  );
}

/** A form's fields in document order, with those that belong to it by a `form` attribute. */
export function controlsOf(form: HTMLFormElement): Control[] {
  // A field named "elements" hides the form's own property.
  const elements: HTMLFormControlsCollection = Reflect.get(
    HTMLFormElement.prototype,
    "elements",
    form,
  );
  return Array.from(elements).filter(isControl);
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

/** Whether fields that share a name make a list, even when it has one item. */
export function isList([first, second]: Control[]): boolean {
  if (first?.type === "radio") return false;
  return Boolean(second) || first?.type === "checkbox" || first?.type === "select-multiple";
}

/** Whether a field holds a password, a file, a one-time code or a card's details. */
export function isSecret(control: Control): boolean {
  return (
    control.type === "password" ||
    control.type === "file" ||
    secretAutocomplete.test(control.getAttribute("autocomplete") ?? "")
  );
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
