// This tab's history entries: from the Navigation API where it exists, else from our own slots.
import { navigationApi } from "../watchers/navigation-api";
import { type Position, shown } from "../watchers/position";
import { readSlot } from "./record";

/** The entries of this site that adjoin the one on screen, oldest first. */
export function readPositions(): Position[] {
  if (navigationApi) {
    const entries = navigationApi.entries();
    const offset = shown.index - entries.findIndex(({ key }) => key === shown.key);
    // A page that hides its referrer hides its URL here too.
    return entries.flatMap(({ index, key, url }) =>
      url ? { index: offset + index, key, href: url } : [],
    );
  }
  const walk = (index: number, step: number): Position[] => {
    const slot = readSlot(index);
    const known = slot?.index === index && `${slot.href}`.startsWith(`${location.origin}/`);
    return known ? [slot, ...walk(index + step, step)] : [];
  };
  return [...walk(shown.index - 1, -1).reverse(), shown, ...walk(shown.index + 1, 1)];
}
