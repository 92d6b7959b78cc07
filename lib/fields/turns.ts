// A turn is one act of the user's, with the handlers and effects that follow from it. One set of
// listeners serves the whole page, so a key costs the same however many forms there are.
import { type Act, actOf, eventTypes, followsChange, isByUser, isPress } from "./acts";
import { isNative } from "./dom/controls";
import { closest, contains } from "./dom/elements";
import { nextTask } from "./next-task";

export interface Turn {
  act: Act;
  event: Event;
  target: Element;
  /** The form that the target is in, or whose popup it is in. */
  form: Element | undefined;
}

export interface FormWatcher {
  /** Whether an element outside the form lies in one of its popovers. */
  owns?: (target: Element) => boolean;
  /** An event in the form, before its handlers run. With no `turn`, a script has sent it. */
  onEvent: (event: Event, target: Element, turn: Turn | undefined) => void;
  /** A turn is about to begin, so whatever has changed until now is none of its doing. */
  beforeTurn: (next: Turn) => void;
  /** The handlers and effects have run, so it is time to look at what they did. */
  review: () => void;
}

type PressListener = (event: Event, target: Element) => void;

/** React renders in one task and runs the effects in the next. After three with no change, it is done. */
const quietTasks = 3;
/** A form that never stops changing must not keep a turn going. */
const mostTasks = 30;
const popups = "[role=listbox], [role=menu], [role=dialog], dialog";
/** What a developer does in the inspector, or in Next's overlay, is no act of the user's. */
const devtools = "[data-devtools], nextjs-portal";

/** A form may have two watchers, as with `useDraft` inside `<GuardedForm>`. */
const watchers = new Map<Element, Set<FormWatcher>>();
const pressListeners = new Set<PressListener>();
/** Those whose form may have changed since their last review. */
const due = new Set<FormWatcher>();
const heard = new WeakSet<Event>();
/** Those that `hearEarly` has handled, and that have yet to reach our listener. */
const heardEarly = new WeakSet<Event>();
let turn: Turn | undefined;
/** A drag is one turn, until the pointer is released. */
let isHeld = false;
let tasksLeft = 0;
let last: { target: Element; form: Element | undefined } | undefined;

export const currentTurn = (): Turn | undefined => turn;

function reviewDue(): void {
  const waiting = [...due];
  due.clear();
  for (const watcher of waiting) watcher.review();
}

async function awaitQuiet(): Promise<void> {
  const isWaiting = tasksLeft > 0;
  tasksLeft = quietTasks;
  if (isWaiting) return;
  for (let count = 0; tasksLeft > 0 && count < mostTasks; count++, tasksLeft--) await nextTask();
  tasksLeft = 0;
  try {
    reviewDue();
  } finally {
    if (!isHeld) turn = undefined;
  }
}

/** The watcher's form may have changed. It is reviewed once the app has come to rest. */
export function reviewSoon(watcher: FormWatcher): void {
  due.add(watcher);
  awaitQuiet();
}

function formOf(target: Element): Element | undefined {
  const form = (target as HTMLInputElement).form ?? closest(target, "form");
  if (form && watchers.has(form)) return form;
  if (target === last?.target) return last.form;
  // A popup belongs to the form that was in use when it opened, unless that form lies in it.
  const popup = closest(target, popups);
  if (popup && last?.form && !contains(popup, last.form)) return last.form;
  return [...watchers].find(([, all]) => [...all].some(({ owns }) => owns?.(target)))?.[0];
}

function begin(next: Turn, own: FormWatcher[]): void {
  const { act, event, target, form } = next;
  // A click anywhere may change any form with no event. A key elsewhere is heard of by its effect.
  const concerned =
    event.type === "click" && !form ? [...watchers.values()].flatMap((all) => [...all]) : own;
  const goesOn = act === "typing" && turn?.act === act && turn.target === target;
  if (!goesOn && !followsChange(event, target)) {
    reviewDue();
    turn = undefined;
    for (const watcher of concerned) watcher.beforeTurn(next);
  }
  turn = next;
  // The browser keeps the release to itself after a right click, and for a native field's popup.
  isHeld = event.type === "pointerdown" && act !== "look" && (event as MouseEvent).button === 0;
  isHeld &&= !isNative(target);
  for (const watcher of concerned) due.add(watcher);
  awaitQuiet();
}

function onEvent(event: Event): void {
  const { target, type } = event;
  if (!(target instanceof Element) || heardEarly.delete(event)) return;
  heard.add(event);
  // A drag that began in the page ends wherever it is released.
  if (!isHeld && closest(target, devtools)) return;
  const form = formOf(target);
  const own = [...((form && watchers.get(form)) ?? [])];
  const byUser = isByUser(event, target);
  const act = byUser ? actOf(event, target, form !== undefined) : undefined;
  // While a popup is open, kits let no pointer event through, and the release goes to the root.
  if (byUser && type !== "pointerup" && type !== "click") last = { target, form };
  if (isPress(event)) for (const listener of pressListeners) listener(event, target);
  if (act) begin({ act, event, target, form }, own);
  if (act || !byUser) for (const watcher of own) watcher.onEvent(event, target, act && turn);
}

/**
 * To be called before a reading. A listener that comes before ours may ask for one, as a guard's
 * does, and the user's choice in a select would then look like the app's.
 */
export function hearEarly(): void {
  const { event } = window;
  // Once it has left the window for a node, our listener has had its turn.
  if (event?.eventPhase !== Event.CAPTURING_PHASE || event.currentTarget instanceof Node) return;
  const { target } = event;
  if (heard.has(event) || !(target instanceof Element && followsChange(event, target))) return;
  onEvent(event);
  heardEarly.add(event);
}

/** Tells the watcher of what happens at the form, until the result is called. */
export function watchTurns(form: Element, watcher: FormWatcher): () => void {
  const all = watchers.get(form) ?? new Set();
  watchers.set(form, all.add(watcher));
  // A listener is kept once, however often it is added.
  for (const type of eventTypes) addEventListener(type, onEvent, { capture: true, passive: true });
  return () => {
    all.delete(watcher);
    due.delete(watcher);
    if (all.size === 0) watchers.delete(form);
    if (last?.form === form) last = undefined;
    if (watchers.size > 0) return;
    for (const type of eventTypes) removeEventListener(type, onEvent, true);
    [turn, isHeld] = [undefined, false];
  };
}

/** Calls back for each click, Enter and Escape in the page, before its handlers, while any form is watched. */
export function onPress(listener: PressListener): () => void {
  pressListeners.add(listener);
  return () => pressListeners.delete(listener);
}
