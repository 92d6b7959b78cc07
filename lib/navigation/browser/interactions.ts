import type { Tab } from "../tab";

const controls =
  "button, a, input[type=submit], input[type=button], [role=button], [role=menuitem]";

/**
 * Tells the store what the user does. Returns a function that gives the form that was last
 * submitted or the control that was last clicked, unless the user has done something else since.
 */
export function watchInteractions({ store, position }: Tab): () => Element | undefined {
  let lastUsed: WeakRef<Element> | undefined;

  function listen(type: string, listener: (event: Event) => void): void {
    addEventListener(type, listener, true);
  }

  for (const type of ["pointerdown", "click", "keydown", "input"]) {
    listen(type, () => {
      // Mends the entry now: once the tab has left it, that is too late.
      position.readAddress();
      if (type !== "pointerdown") store.interacted();
    });
  }
  listen("input", () => {
    lastUsed = undefined;
    store.typed();
  });
  for (const type of ["click", "submit"]) {
    listen(type, (event) => {
      const path = event.composedPath().filter((node) => node instanceof Element);
      const used = type === "submit" ? path[0] : path.find((element) => element.matches(controls));
      lastUsed = used && new WeakRef(used);
    });
  }
  // A function `enabled` can change its answer with no render.
  addEventListener("input", () => store.guards.changed.emit());

  return () => lastUsed?.deref();
}
