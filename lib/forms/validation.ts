// The browser's own validation.
import { type Control, createLabeller, elementsOf, findFields, matches } from "@/lib/fields";
import type { Fault } from "./failure";

/** What it objects to, if anything. The message of a field that cannot be seen names the field. */
export function faultOfValidation(form: HTMLFormElement): Fault | undefined {
  if (form.noValidate || !matches(form, ":invalid")) return undefined;
  const labelOf = createLabeller();
  const errors = (Array.from(elementsOf(form)) as Control[])
    .filter((field) => field.matches(":invalid") && field.validationMessage)
    .map((field) => {
      const name = field.getAttribute("name") ?? "";
      const message = field.validationMessage;
      const label = !findFields(form, [name])[0] && (labelOf(field) || name);
      return [name || label, label ? `${label}: ${message}` : message];
    });
  return { kind: "invalid", errors: Object.fromEntries(errors) };
}

/** Where it cannot show its bubble, the browser stops a submit in silence. This calls back then. */
export function watchSilentStops(
  form: HTMLFormElement,
  onStop: (fault: Fault) => void,
  signal: AbortSignal,
): void {
  let timer: ReturnType<typeof setTimeout>;
  function look(): void {
    const focused = document.activeElement as HTMLInputElement | null;
    const fault =
      !(focused?.form === form && matches(focused, ":invalid")) && faultOfValidation(form);
    if (fault) onStop(fault);
  }
  function onInvalid({ target }: Event): void {
    if ((target as HTMLInputElement).form !== form) return;
    // Once the browser has been through all the fields, and has focused the first that it can.
    clearTimeout(timer);
    timer = setTimeout(look);
  }
  addEventListener("invalid", onInvalid, { capture: true, signal });
}
