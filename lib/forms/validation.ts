// The browser's own validation.
import {
  type Control,
  controlsOf,
  createLabeller,
  findBadFields,
  type Groups,
  labelIn,
  matches,
} from "@/lib/fields";
import type { Fault } from "./failure";

function problemsIn(form: HTMLFormElement): Record<string, string> {
  // Custom elements and inputs with no name stop a save too. The latter go by their labels.
  const invalid = new Set([...controlsOf(form), ...form.querySelectorAll<Control>(":invalid")]);
  const labelOf = createLabeller();
  return Object.fromEntries(
    [...invalid]
      .filter((field) => field.matches(":invalid") && field.validationMessage)
      .map((field) => [field.getAttribute("name") || labelOf(field), field.validationMessage]),
  );
}

/** What it objects to, if anything. The message of a field that cannot be seen names the field. */
export function faultOfValidation(form: HTMLFormElement, groups: Groups): Fault | undefined {
  if (form.noValidate || !matches(form, ":invalid")) return undefined;
  const problems = problemsIn(form);
  const seen = new Set(findBadFields(form, problems).map(({ name }) => name));
  const errors = Object.entries(problems).map(([name, message]) => [
    name,
    seen.has(name) || name === "" ? message : `${labelIn(groups, name)}: ${message}`,
  ]);
  return { kind: "invalid", errors: Object.fromEntries(errors) };
}

/** Where it cannot show its bubble, the browser stops a submit in silence. This calls back then. */
export function watchSilentStops(form: HTMLFormElement, onStop: () => void): () => void {
  let isDue = false;
  function onInvalid({ target }: Event): void {
    if (isDue || form.noValidate || (target as HTMLInputElement).form !== form) return;
    // Once the browser has been through all the fields, and has focused the first that it can.
    isDue = true;
    setTimeout(() => {
      isDue = false;
      const focused = document.activeElement as HTMLInputElement | null;
      if (focused?.form !== form || !matches(focused, ":invalid")) onStop();
    });
  }
  addEventListener("invalid", onInvalid, true);
  return () => removeEventListener("invalid", onInvalid, true);
}
