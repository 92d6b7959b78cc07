import { store } from "../tab";
import { matches } from "./matches";
import * as position from "./position";

const controls =
  "button, a, input[type=submit], input[type=button], [role=button], [role=menuitem]";

function listen(type: string, listener: (event: Event) => void): void {
  addEventListener(type, listener, true);
}

/** Tells the store what the user does. */
export function watchInteractions(): void {
  for (const type of ["pointerdown", "click", "keydown", "input"]) {
    listen(type, () => {
      // Mends the entry now: once the tab has left it, that is too late.
      position.readAddress();
      if (type !== "pointerdown") store.interacted();
    });
  }
  listen("input", () => store.typed());
  // A function `enabled` can change its answer with no render.
  addEventListener("input", () => store.guards.changed.emit());
}

/** Each gets the event's path. */
export interface UseListeners {
  /** A form is submitted, or a control is clicked. */
  used(type: "submit" | "click", path: EventTarget[], isOver?: () => boolean): void;
  typed(path: EventTarget[]): void;
}

/** Tells the listeners where the user does it. */
export function watchUses(listeners: UseListeners): void {
  listen("input", (event) => listeners.typed(event.composedPath()));
  listen("submit", (event) => listeners.used("submit", event.composedPath()));
  listen("click", (event) => {
    if (store.guards.all().length === 0) return;
    const path = event.composedPath();
    const isIn = (selector: string): boolean =>
      path.some((node) => node instanceof Element && matches(node, selector));
    // What a real click's handlers start, microtasks included, starts before its dispatch ends.
    const isOver = (): boolean => event.isTrusted && event.eventPhase === Event.NONE;
    // A click in the inspector explains no request.
    if (isIn(controls) && !isIn("[data-devtools]")) listeners.used("click", path, isOver);
  });
}
