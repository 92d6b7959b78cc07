// This tab's history entries: from the Navigation API where it exists, else from our own slots.
import { navigationApi } from "../watchers/navigation-api";
import { type Position, type Slot, shown, slotName } from "../watchers/position";

export function readStored(name: string): unknown {
  try {
    return JSON.parse(sessionStorage[name]);
  } catch {
    // Missing, blocked or garbage: all mean that nothing is known.
  }
}

export function readSlot(index: number): Slot | undefined {
  const slot = readStored(slotName(index)) as Slot | undefined;
  return slot?.[0] === index && `${slot[2]}`.startsWith(`${location.origin}/`) ? slot : undefined;
}

/** The entries of this site that adjoin the one on screen, oldest first. */
export function readPositions(): Position[] {
  if (navigationApi) {
    const entries = navigationApi.entries();
    const offset = shown.index - entries.findIndex(({ key }) => key === shown.key);
    // A page that hides its referrer hides its URL here too.
    return entries.flatMap(({ index, key, url }) =>
      url ? { index: index + offset, key, href: url } : [],
    );
  }
  const walk = (index: number, step: number): Position[] => {
    const slot = readSlot(index);
    return slot ? [{ index, key: slot[1], href: slot[2] }, ...walk(index + step, step)] : [];
  };
  return [...walk(shown.index - 1, -1).reverse(), shown, ...walk(shown.index + 1, 1)];
}
