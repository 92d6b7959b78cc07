// Where and when the user has submitted, clicked and typed. That is all there is to tell whose a
// Server Action is, and which text it has carried.
import { type Guard, isOn, saveOf } from "../core/guards";
import { store } from "../tab";
import { listen } from "./interactions";
import { matches } from "./matches";

const controls =
  "button, a, input[type=submit], input[type=button], [role=button], [role=menuitem]";

/** How long a submit waits for its request, as an upload may come first. */
const firstRequestMs = 60_000;

/** The user has submitted a form, or clicked a control. */
export interface Use {
  /** Undefined for a click. */
  submitted: EventTarget | undefined;
  /** `inputs` at that time. */
  inputsBefore: number;
  /** When it stops explaining requests. */
  until: number;
  /** Whether its event's task is still running. A request that leaves now is its own. */
  isRunning(): boolean;
  /** The ids of the saves that were open before it, and that it therefore did not start. */
  earlierSaves: unknown[];
}

export let latestUse: Use | undefined;
export const lastUseWithin: WeakMap<Guard, Use> = new WeakMap();
/** How many `input` events there have been. */
export let inputs: number = 0;

const lastInputWithin = new WeakMap<EventTarget, { field: Element; count: number }>();

/** The field within `container` that was typed in last, if that came after so many inputs. */
export function typedAfter(
  inputsBefore: number,
  container?: EventTarget | null,
): Element | undefined {
  const last = container && lastInputWithin.get(container);
  return last && last.count > inputsBefore ? last.field : undefined;
}

function onUse(event: Event): void {
  const path = event.composedPath();
  const submitted = event.type === "submit" ? path[0] : undefined;
  const isIn = (selector: string): boolean =>
    path.some((node) => node instanceof Element && matches(node, selector));
  // A click in the inspector explains no request.
  if (!submitted && (!isIn(controls) || isIn("[data-devtools]"))) return;

  let isPast = false;
  setTimeout(() => {
    isPast = true;
  });
  // What a real click's handlers start, microtasks included, starts before its dispatch ends.
  const isOver = (): boolean => !submitted && event.isTrusted && event.eventPhase === Event.NONE;
  latestUse = {
    submitted,
    inputsBefore: inputs,
    until: performance.now() + firstRequestMs,
    isRunning: () => !isPast && !isOver(),
    earlierSaves: store.guards.all().map((guard) => saveOf(guard)?.id),
  };
  for (const guard of store.guards.all()) {
    const { element, saving } = guard.options;
    const isWithin = path.some((node) => node === element?.current);
    // A form that names its saves has no others: its buttons are helpers.
    if (isWithin && (submitted || !saving)) lastUseWithin.set(guard, latestUse);
  }
}

/** Runs before the page's own handlers hear of the input. */
function onInput(event: Event): void {
  const path = event.composedPath();
  const [field] = path;
  if (!(field instanceof Element)) return;
  const input = { field, count: ++inputs };
  for (const node of path) lastInputWithin.set(node, input);

  for (const guard of store.guards.all()) {
    if (guard.options.element || isOn(guard)) continue;
    setTimeout(() => {
      if (isOn(guard)) guard.field = field;
    });
  }
}

export function watchUses(): void {
  listen("submit", onUse);
  listen("click", onUse);
  listen("input", onInput);
}
