// What the user does, as told by an event.
import { holdsText, isNative } from "./dom/controls";
import { closest, matches } from "./dom/elements";
import { editors } from "./dom/unnamed";

/**
 * `look`: a click into a field, or Tab. `typing`: text goes into one. `press`: a button, Enter,
 * Escape, or a click outside the form. `choice`: the use of any other field or widget.
 */
export type Act = "look" | "typing" | "press" | "choice";

export const eventTypes = [
  ...["pointerdown", "pointerup", "pointercancel", "click", "keydown", "drop", "dragend"],
  ...["beforeinput", "input", "change", "paste", "cut"],
];

const buttons = "button:not([role]), [role=button], [role=menuitem], input[type=button], a[href]";

/** Where text is typed: an input, or an editor. None for any other element. */
export function textFieldOf(target: Element): Element | undefined {
  if (!isNative(target)) return closest(target, editors) ?? undefined;
  return holdsText(target) && !/^(range|color)$/.test(target.type) ? target : undefined;
}

/** Whether a field has changed by the time of this event. */
export function followsChange({ type }: Event, target: Element): boolean {
  if (type === "click") return matches(target, "[type=checkbox], [type=radio]");
  return type === "input" || type === "change";
}

/**
 * Tools that work a picker for the user send synthetic events, and so do extensions that write into
 * the focused field. A widget's unseen input sends them whoever has changed it.
 */
export function isByUser({ isTrusted, type }: Event, target: Element): boolean {
  if (isTrusted || type === "drop") return true;
  const pickers = type === "input" || type === "change" ? ", [type=file], select" : "";
  return matches(target, `:is(:focus${pickers}):not([aria-hidden=true])`);
}

const pressKeys = /^(Enter|Escape)$/;

export function isPress(event: Event): boolean {
  const { type, key = "", isTrusted } = event as KeyboardEvent;
  return isTrusted && (type === "pointerdown" || type === "click" || pressKeys.test(key));
}

/** None for an event that changes nothing by the user's will. */
export function actOf(event: Event, target: Element, isInForm: boolean): Act | undefined {
  const label = closest(target, "label") as HTMLLabelElement | null;
  const isText = textFieldOf(event.composedPath()[0] as Element) ?? textFieldOf(target);
  if (event instanceof KeyboardEvent) {
    if (/^(Tab|Shift|Control|Alt|Meta)$/.test(event.key)) return "look";
    if (pressKeys.test(event.key)) return "press";
    return isText ? "typing" : "choice";
  }
  if (!(event instanceof MouseEvent) || event.type.startsWith("dr")) {
    if (!isText) return "choice";
    // A text field reports `change` as it loses the focus.
    return event.type === "change" && event.isTrusted ? undefined : "typing";
  }
  // Effects that run because of a navigation, or of the question about it, are the app's.
  if (!isInForm && closest(target, "a[href], [role=alertdialog]")) return undefined;
  if (closest(target, buttons) || (!isInForm && !isText)) return "press";
  return isText || (label?.control && textFieldOf(label.control)) ? "look" : "choice";
}

/** Whether what this starts may change the form much later, as an upload does. */
export function mayEndLater({ type }: Event, target: Element): boolean {
  if (type === "drop" || type === "paste" || matches(target, "[type=file]")) return true;
  const button = closest(target, `${buttons}, [role=option]`);
  const isPlain =
    "[type=submit], [type=reset], button:not([type]), [aria-expanded]:not([aria-haspopup])";
  return type === "click" && button !== null && !matches(button, isPlain);
}
