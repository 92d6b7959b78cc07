import { isControl, isNative } from "./controls";
import { editors } from "./unnamed";

export interface FormListeners {
  /** Whether an element lies in a popover of the form. */
  isInPopover: (element: Element) => boolean;
  /** The user is about to act on the form. Nothing has changed yet. */
  onTouch: (event: Event, target: Element) => void;
  /** A field has changed, by the user's hand or a script's. */
  onInput: (event: Event, target: Element, byUser: boolean) => void;
  /** A click anywhere in the page, before its handlers run. One of them may change the form. */
  onClick: (target: Element, isInForm: boolean) => void;
  /** A key, or the end of a drag, outside the form. That too may change it. */
  onElsewhere: () => void;
  /** A field may have changed with no event. */
  onMutation: (targets: Node[]) => void;
  onReset: (event: Event) => void;
  onSubmit: () => void;
  /** Someone is making a `FormData` of the form. */
  onFormData: (data: FormData) => void;
}

/**
 * Tools that work a picker for the user send synthetic events, and so do extensions that write
 * into the focused field.
 */
function isByUser({ isTrusted }: Event, target: Element): boolean {
  return isTrusted || target.matches(":focus, [type=file], select:not([aria-hidden])");
}

function holdsControl(node: Node): boolean {
  return node instanceof Element && (isControl(node) || node.querySelector("[name]") !== null);
}

function concernsFields({ target, addedNodes, removedNodes }: MutationRecord): boolean {
  if (isNative(target) || (target instanceof Element && target.closest(editors))) return true;
  return [...addedNodes, ...removedNodes].some(holdsControl);
}

export function refuseReset(event: Event): void {
  event.preventDefault();
  // Some widgets reset themselves at the event, whether or not it is cancelled.
  event.stopPropagation();
}

/** Reports whatever may change what a form would send, until the result is called. */
export function watchForm(form: HTMLFormElement, listeners: FormListeners): () => void {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };

  function belongs(target: unknown): target is Element {
    if (!(target instanceof Element)) return false;
    const isOwn = (target as HTMLInputElement).form === form || form.contains(target);
    return isOwn || listeners.isInPopover(target);
  }

  /** Listens on the document, as a field with a `form` attribute can be anywhere. */
  function on(types: string[], listener: (event: Event, target: Element) => void): void {
    const filtered = (event: Event): void => {
      if (belongs(event.target)) listener(event, event.target);
    };
    for (const type of types) document.addEventListener(type, filtered, options);
  }

  on(["pointerdown", "keydown", "beforeinput", "paste", "cut", "drop"], listeners.onTouch);
  on(["input", "change"], (event, target) =>
    listeners.onInput(event, target, isByUser(event, target)),
  );
  // A shortcut's handler may assign a field's `value`, which leaves no other trace.
  on(["keyup"], (_, target) => listeners.onMutation([target]));
  on(["click"], (event, target) => {
    if (!event.isTrusted) return;
    // A screen reader clicks with no `pointerdown`. A checkbox has changed by the time of its click.
    if (target.matches("[type=checkbox], [type=radio]")) listeners.onInput(event, target, true);
    else listeners.onTouch(event, target);
  });
  document.addEventListener(
    "click",
    // Widgets click their own unseen checkbox to announce a change, whoever made it.
    ({ target }) => {
      if (isNative(target)) listeners.onMutation([target]);
      else if (target instanceof Element) listeners.onClick(target, belongs(target));
    },
    options,
  );
  for (const type of ["keydown", "pointerup"]) {
    document.addEventListener(
      type,
      ({ target }) => belongs(target) || listeners.onElsewhere(),
      options,
    );
  }
  document.addEventListener("reset", (event) => event.target === form && listeners.onReset(event), {
    ...options,
    passive: false,
  });
  form.addEventListener("submit", listeners.onSubmit, options);
  form.addEventListener(
    "formdata",
    (event) => event.target === form && listeners.onFormData(event.formData),
    options,
  );

  const observer = new MutationObserver((records) => {
    const targets = records.filter(concernsFields).map(({ target }) => target);
    if (targets.length > 0) listeners.onMutation(targets);
  });
  observer.observe(form, { subtree: true, childList: true, attributeFilter: ["value", "checked"] });

  return () => {
    listening.abort();
    observer.disconnect();
  };
}

/** Whether an event that comes before any change is one that types. Editors often fire no `input`. */
export function isTyping(event: Event): boolean {
  if (!(event instanceof KeyboardEvent)) return !["pointerdown", "click"].includes(event.type);
  return /^(.|Enter|Backspace|Delete)$/u.test(event.key);
}
