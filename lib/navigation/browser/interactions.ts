import { store } from "../tab";
import * as position from "./position";

export function listen(type: string, listener: (event: Event) => void): void {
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
