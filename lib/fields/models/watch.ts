// A model tells that it has changed, but not who changed it. The page's events do.
import { refuseReset } from "../dom/watch";

export interface UserListeners {
  /** The user is about to act on the form. The model has yet to hear of it. */
  onTouch: () => void;
  /** The same, outside the form, where a field or a button may belong to the model too. */
  onElsewhere: () => void;
  onInput: (target: Element) => void;
  /** The user types. An editor may cancel `beforeinput`, and then sends no `input`. */
  onTyping: (target: Element, isBeforeInput: boolean) => void;
  /** The form's elements are about to be reset, which a model does not hear of. */
  onReset: (refuse: () => void) => void;
}

export function watchUser(form: HTMLFormElement, listeners: UserListeners): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };

  function onEvent({ type, target, isTrusted }: Event): void {
    if (!(target instanceof Element)) return;
    // The unseen field beside a widget reports what the model has just given it.
    if (!isTrusted && target.matches("[aria-hidden=true]")) return;
    const belongs = (target as HTMLInputElement).form === form || form.contains(target);
    const isInput = type === "input" || type === "change";
    // Tools that work a picker for the user send synthetic events.
    const byUser = isTrusted || (isInput && target.matches(":focus, [type=file], select"));
    if (belongs && byUser) listeners.onTouch();
    if (belongs && byUser && type.endsWith("input")) listeners.onTyping(target, !isInput);
    if (belongs && isInput) listeners.onInput(target);
    else if (!belongs && byUser && (isInput || type === "click")) listeners.onElsewhere();
  }

  const acts = ["pointerdown", "keydown", "click", "paste", "drop"];
  for (const type of [...acts, "beforeinput", "input", "change"]) {
    document.addEventListener(type, onEvent, options);
  }
  document.addEventListener(
    "reset",
    (event) => event.target === form && listeners.onReset(() => refuseReset(event)),
    options,
  );
  return () => listening.abort();
}
