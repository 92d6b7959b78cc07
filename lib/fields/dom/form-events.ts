// What happens to a form's elements with no act of the user's.
import type { Tracker } from "../tracker";
import { isNative } from "./controls";

export interface FormListeners {
  /** The elements are about to be reset. */
  onReset?: () => void;
  /** A field may have changed with no event. */
  onField?: (field: Element) => void;
  /** Someone is making a `FormData` of the form. */
  onFormData?: (data: FormData) => void;
}

const isOption = (node: Node): boolean => /^OPT(ION|GROUP)$/.test(node.nodeName);

/** Keeps the tracker informed, until the result is called. */
export function watchForm(
  form: HTMLFormElement,
  tracker: Tracker,
  { onReset, onField, onFormData }: FormListeners,
): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  // On the document, so that a reset can be refused before a widget hears of it.
  document.addEventListener(
    "reset",
    (event) => event.target === form && event.isTrusted && tracker.onReset(event) && onReset?.(),
    options,
  );
  form.addEventListener(
    "formdata",
    (event) => event.target === form && onFormData?.(event.formData),
    options,
  );

  const observer = new MutationObserver((records) => {
    for (const { target } of records) if (isNative(target)) onField?.(target);
    if (records.some(({ addedNodes }) => [...addedNodes].some(isOption))) {
      tracker.emit({ type: "options" });
    }
    tracker.shared.mayHaveChanged();
  });
  const attributeFilter = ["value", "checked"];
  observer.observe(form, { subtree: true, childList: true, characterData: true, attributeFilter });

  return () => {
    listening.abort();
    observer.disconnect();
  };
}
