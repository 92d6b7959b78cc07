import type { Position } from "./position";

/** Carries the tab's visits over reloads and page loads. */
export function keepVisits(position: Position): void {
  const { visits } = position;
  let saving: ReturnType<typeof setTimeout>;

  // A little later, so that the new page's first paint does not wait for it.
  position.changed.subscribe(() => {
    clearTimeout(saving);
    saving = setTimeout(() => visits.save(), 100);
  });
  addEventListener("pagehide", () => {
    clearTimeout(saving);
    visits.save();
  });
  // Other documents have added to them while this one was in the back/forward cache.
  addEventListener("pageshow", ({ persisted }) => persisted && visits.load());
}
