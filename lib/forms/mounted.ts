// The forms on the page, for the inspector.
import type { Form } from "./form";

export const mountedForms: Set<Form> = new Set();
/** They are called when a form comes or goes, or its state may have changed. */
export const formListeners: Set<() => void> = new Set();

export function tellOfForms(): void {
  for (const listener of formListeners) listener();
}

export function noteMounted(form: Form): () => void {
  mountedForms.add(form);
  return () => {
    mountedForms.delete(form);
    tellOfForms();
  };
}
