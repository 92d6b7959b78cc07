// The forms on the page, for the inspector.
import type { FormStore } from "./store";

type AnyStore = FormStore<object, unknown>;

/** @internal */
export const mountedForms: Set<AnyStore> = new Set();
/** @internal They are called when a form comes or goes. */
export const mountListeners: Set<() => void> = new Set();

export function noteMounted(store: object): () => void {
  const tell = (): void => mountListeners.forEach((listener) => void listener());
  mountedForms.add(store as AnyStore);
  tell();
  return () => {
    mountedForms.delete(store as AnyStore);
    tell();
  };
}
