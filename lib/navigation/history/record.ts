// Carries the slots over reloads and page loads, in sessionStorage. This is a stored format.
// It is here, not with the guard, so that only apps with a history hook pay for it.
import { observers } from "../store/machine";
import { landing, type Position, shown, slotOf, slots } from "../watchers/position";

const name = "navigation.v1.entries";

/** Missing, blocked and garbage all mean that nothing is known. */
export function readStored<T>(key: string): Record<string, T> {
  try {
    return { ...JSON.parse(sessionStorage[key]) };
  } catch {
    return {};
  }
}

const merged = (): (Position | null)[] => Object.assign(readStored(name), slots);

export const readSlot = (index: number): Position | null | undefined => merged()[slotOf(index)];

let savedAt: Position;

function save(): void {
  try {
    if (savedAt !== shown) sessionStorage[name] = JSON.stringify(merged());
  } catch {
    // Blocked or full: the record lasts as long as the document.
  }
  savedAt = shown;
}

// Not on the server.
if (landing) {
  const earlier = readStored<Position>(name);
  const previous = slotOf(landing.index - 1);
  // After a page load, the record goes on only if the user came from where it ends.
  if (
    earlier[slotOf(landing.index)]?.key !== landing.key &&
    earlier[previous]?.href !== document.referrer
  ) {
    slots[previous] ??= null;
  }
  save();
  observers.add(save);
  // Other documents will add to the record before this one is restored.
  addEventListener("pagehide", () => slots.splice(0));
}
