type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** A form's values by field name. Checkboxes, multiple selects and repeated names give lists. */
export type FormValues = Record<string, string | string[]>;

const secretAutocomplete = /password|one-time-code|cc-(number|csc|exp)/;

function namedControls(form: HTMLFormElement): Control[] {
  return [...form.elements].filter(
    (element): element is Control =>
      element.matches("input[name], textarea[name], select[name]") &&
      !element.matches("[type=hidden], [type=submit], [type=reset], [type=button], [type=image]"),
  );
}

function groups(form: HTMLFormElement): Map<string, Control[]> {
  const byName = new Map<string, Control[]>();
  for (const control of namedControls(form)) {
    if (control.type === "file") continue;
    byName.set(control.name, [...(byName.get(control.name) ?? []), control]);
  }
  return byName;
}

function isCheckable(control: Control): control is HTMLInputElement {
  return control.type === "checkbox" || control.type === "radio";
}

function chosen(control: Control): string[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map((o) => o.value);
  return isCheckable(control) && !control.checked ? [] : [control.value];
}

function isList([first, second]: Control[]): boolean {
  if (first?.type === "radio") return false;
  return Boolean(second) || first?.type === "checkbox" || first?.type === "select-multiple";
}

/** The names of the password, file, one-time code and card fields. */
export function secretNames(form: HTMLFormElement): string[] {
  return namedControls(form)
    .filter(
      (control) =>
        control.type === "password" ||
        control.type === "file" ||
        secretAutocomplete.test(control.getAttribute("autocomplete") ?? ""),
    )
    .map((control) => control.name);
}

/** What the user can edit in a form, files aside. Unlike `FormData`, it has disabled fields. */
export function readForm(form: HTMLFormElement): FormValues {
  return Object.fromEntries(
    [...groups(form)].map(([name, controls]) => {
      const values = controls.flatMap(chosen);
      return [name, isList(controls) ? values : (values[0] ?? "")];
    }),
  );
}

/** Puts values into an uncontrolled form, and tells its `onInput` handlers. */
export function fillForm(form: HTMLFormElement, values: FormValues): void {
  const filled = [...groups(form)].filter(([name]) => Object.hasOwn(values, name));
  for (const [name, controls] of filled) {
    const wanted = [values[name] ?? []].flat();
    controls.forEach((control, index) => {
      if (control instanceof HTMLSelectElement && control.multiple) {
        for (const option of control.options) option.selected = wanted.includes(option.value);
      } else if (isCheckable(control)) control.checked = wanted.includes(control.value);
      else control.value = wanted[index] ?? "";
    });
  }
  for (const [, [control]] of filled) control?.dispatchEvent(new Event("input", { bubbles: true }));
}

/** Whether an uncontrolled form differs from its default values. */
export function hasEdits(form: HTMLFormElement): boolean {
  // The browser knows best what a reset gives: the first option, a range's middle, clean line ends.
  const pristine = document.createElement("form");
  pristine.append(...namedControls(form).map((control) => control.cloneNode(true)));
  for (const control of namedControls(pristine)) control.removeAttribute("form");
  pristine.reset();
  const defaults = namedControls(pristine).map(chosen);
  return namedControls(form).some((control, index) => {
    const [now, before = []] = [chosen(control), defaults[index]];
    return now.length !== before.length || now.some((value, at) => value !== before[at]);
  });
}
