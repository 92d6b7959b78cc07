// Hears what the user does. One set of listeners serves the page, however many forms it has.
import {
  closest,
  contains,
  droppedFiles,
  isChoice,
  isFilling,
  isNative,
  isPlainInput,
  matches,
  nextTask,
  textFieldOf,
  toggles,
} from "@/lib/fields";

/** One event of the user's, with the handlers and effects that follow from it at once. */
export interface Act {
  /** `look`: Tab, or a click into a field, on a tab or on a link. `cancel`: Escape. */
  kind: "typing" | "look" | "press" | "cancel";
  event: Event;
  /** The field that is typed in, or else the event's target. */
  target: Element;
  /** The form that it is in, or whose popup it is in. */
  form?: Element;
  /** Whether its field has changed already, as by the time of an `input` event. */
  isInput: boolean;
  /** A script has sent it, as a password manager does. */
  isScripted?: boolean;
}

export interface Hearer {
  /** Whatever has changed until now is none of the next act's doing. */
  look(next?: Act): void;
  /** An act that may change the form has begun, and no handler has run yet. */
  begin(act: Act): void;
  /** The app's handlers and effects have run. */
  rest(): void;
  /** The pointer, Enter or Escape has been pressed, anywhere in the page. */
  onPress(event: Event): void;
}

const types = `pointerdown pointermove pointerup click keydown dragenter dragover dragend drop
  beforeinput input change paste cut compositionend`.split(/\s+/);
const popups = "[role=listbox], [role=menu], [role=dialog], dialog";
/** What a developer does in the inspector, or in Next's overlay, is no act of the user's. */
const devtools = "[data-devtools], nextjs-portal";

/** React renders in one task and runs the effects in the next. After three with no change, it is done. */
const quietTasks = 3;
/** A form that never stops changing must not keep an act going. */
const mostTasks = 30;

/** A form may have two, as with `useDraft` inside `<GuardedForm>`. */
const hearers = new Map<Element | undefined, Hearer[]>();
/** Those whose form may have changed since their last rest. */
const due = new Set<Hearer>();
let act: Act | undefined;
/** The form that was last pressed or typed in. */
let lastForm: Element | undefined;
/** The press that a drag has begun with. */
let held: Act | undefined;
let tasksLeft = 0;

export const currentAct = (): Act | undefined => act;

/** The hearers' forms may have changed. They are told once the app has come to rest. */
export async function restSoon(concerned: Hearer[]): Promise<void> {
  for (const hearer of concerned) due.add(hearer);
  const isWaiting = tasksLeft > 0;
  tasksLeft = quietTasks;
  if (isWaiting) return;
  for (let count = 0; tasksLeft > 0 && count < mostTasks; count++, tasksLeft--) await nextTask();
  tasksLeft = 0;
  const resting = [...due];
  due.clear();
  try {
    for (const hearer of resting) hearer.rest();
  } finally {
    act = undefined;
  }
}

function formOf(target: Element): Element | undefined {
  const form = (target as HTMLInputElement).form ?? closest(target, "form");
  if (form && hearers.has(form)) return form;
  // A popup belongs to the form that was in use when it opened, unless that form lies in it.
  const popup = closest(target, popups);
  return popup && !contains(popup, lastForm) ? lastForm : undefined;
}

function kindOf(event: Event, target: Element, field: Element | undefined): Act["kind"] {
  const { type, key } = event as KeyboardEvent;
  const pressIf = (isPress: unknown) => (isPress ? "press" : "look");
  if (key === "Escape") return "cancel";
  // In a combobox, Tab picks the option.
  if (/^(Tab|Shift|Control|Alt|Meta)$/.test(key))
    return pressIf(matches(target, "[role=combobox]"));
  if (!field) {
    const labelled = (closest(target, "label") as HTMLLabelElement | null)?.control;
    if (labelled && textFieldOf(labelled) && !closest(target, "button")) return "look";
    return pressIf(isNative(target) || !closest(target, `${toggles}, summary`));
  }
  if (type.startsWith("dr")) return "press";
  if (event instanceof MouseEvent)
    return pressIf(closest(target, "button, [contenteditable=false]"));
  return key === "Enter" && field instanceof HTMLInputElement ? "press" : "typing";
}

/** Dropped files count for the file input of their zone, which may never get them. */
function noteDrop({ dataTransfer }: DragEvent, target: Element): void {
  const files = Array.from(dataTransfer?.files ?? []);
  const zone =
    !isNative(target) && !textFieldOf(target) && closest(target, "form, :has([type=file]:enabled)");
  const input = zone && !matches(zone, "form") && zone.querySelector("[type=file]:enabled");
  if (input && files.length > 0) droppedFiles.set(input, files);
}

/** None for an event that changes nothing by the user's will. */
function actOf(event: Event, target: Element): Act | undefined {
  const { type, isTrusted, buttons } = event as PointerEvent;
  // A drag goes on wherever the pointer is.
  const isDrag = type === "pointerup" || (type === "pointermove" && buttons > 0);
  if (isDrag && held?.kind === "press") return { ...held, event };
  if (type === "pointermove" || closest(target, devtools)) return undefined;
  const field = textFieldOf(target) ?? (textFieldOf(event.composedPath()[0] as Element) && target);
  const isInput = type === "input" || type === "change" || (type === "click" && isChoice(target));
  // A text field reports `change` as it loses the focus, or is removed.
  if (type === "change" && field && isTrusted) return undefined;

  // Tools that work a picker for the user send synthetic events, and so do extensions that write
  // into the focused field. A widget's unseen input sends them whoever has changed it.
  const isWorked =
    isInput && matches(target, ":is(:focus, [type=file], select):not([aria-hidden=true])");
  const isScripted = !isTrusted && type !== "drop" && !isWorked;
  if (isScripted && (act || !isInput || !isPlainInput(target))) return undefined;
  const form = formOf(target);
  // Effects that run because of a navigation, or of the question about it, are the app's.
  const question = closest(target, "[role=alertdialog]");
  const isLeaving = question ? !contains(question, form) : !form && closest(target, "a[href]");
  if (isLeaving) return { kind: "look", event, target, isInput };
  const kind = isScripted ? "press" : kindOf(event, target, field);
  return { kind, event, target: field ?? target, form, isInput, isScripted };
}

function onEvent(event: Event): void {
  const { type, target, key = type, isTrusted } = event as KeyboardEvent;
  const next = target instanceof Element && !isFilling() && actOf(event, target);
  if (!next) return;
  const { kind, form, isInput } = next;
  if (type === "pointerdown" || type === "keydown") lastForm = form;
  if (type === "pointerdown") held = form && next;
  else if (type === "pointerup") held = undefined;

  const isPress = isTrusted && /^(pointerdown|click|Enter|Escape)$/.test(key);
  const all = isPress ? [...hearers.values()].flat() : [];
  // A click or Escape anywhere may change any form. A key elsewhere is heard of by its effect.
  const concerned = hearers.get(form) ?? (type === "click" || kind === "cancel" ? all : []);
  const goesOn = kind === "typing" && act?.kind === kind && act.target === next.target;
  if (!goesOn && !isInput) {
    for (const hearer of new Set([...due, ...concerned]))
      hearer.look(due.has(hearer) ? undefined : next);
  }
  act = next;
  if (type === "drop" && form) noteDrop(event as DragEvent, next.target);
  for (const hearer of concerned) hearer.begin(next);
  for (const hearer of all) hearer.onPress(event);
  restSoon(concerned);
}

/** Tells the hearer of what happens at the form, until the signal is aborted. */
export function hearActs(form: Element, hearer: Hearer, signal: AbortSignal): void {
  hearers.set(form, [...(hearers.get(form) ?? []), hearer]);
  // A listener is kept once, however often it is added.
  for (const type of types) addEventListener(type, onEvent, { capture: true, passive: true });
  signal.addEventListener("abort", () => {
    const others = hearers.get(form)?.filter((other) => other !== hearer) ?? [];
    if (others.length > 0) hearers.set(form, others);
    else hearers.delete(form);
    due.delete(hearer);
    if (lastForm === form) lastForm = held = undefined;
    if (hearers.size === 0) for (const type of types) removeEventListener(type, onEvent, true);
  });
}
