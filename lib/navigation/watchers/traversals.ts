// Back, Forward and jumps. They are cancelled where the browser allows it, and undone elsewhere.
import type { Attempt } from "../store/machine";
import { samePage } from "../store/page";
import { GOING } from "../store/phases";
import { type NavigationApi, navigationApi } from "./navigation-api";
import {
  address,
  type Position,
  readAddress,
  remember,
  returning,
  returnToShown,
  showAddress,
  shown,
  slotOf,
  slots,
  traverseTo,
} from "./position";
import { bridge, report } from "./transition";

export const reportTraversal = (entry: Position): Attempt =>
  report(
    {
      to: new URL(entry.href),
      type: "traverse",
      delta: entry.index - shown.index,
      toKey: entry.key,
    },
    // In a task of its own: an instant answer comes while the browser is still cancelling.
    { redo: () => setTimeout(traverseTo, 0, entry) },
  );

export function watchTraversals(): void {
  let refused: Position | undefined;

  navigationApi?.addEventListener("navigate", (event) => {
    const { key, url, index, sameDocument } = event.destination;
    if (event.navigationType !== "replace") refused = undefined;
    if (key && sameDocument && event.cancelable && !returning && !samePage(url, shown.href)) {
      const delta = index - (navigationApi as NavigationApi).currentEntry.index;
      const entry = { index: address.index + delta, key, href: url };
      if (reportTraversal(entry).phase !== GOING) {
        event.preventDefault();
        refused = entry;
      }
    }
  });

  // Chromium counts a cancelled traversal as made. If it led to either end of the history, the
  // next `history.go()` that way is dropped as out of range; `traverseTo()` is not.
  const go = history.go.bind(history);
  history.go = (delta = 0) => {
    bridge.onGo?.();
    if (refused?.index === address.index + delta) traverseTo(refused);
    else go(delta);
  };
  history.back = () => history.go(-1);
  history.forward = () => history.go(1);

  // Added before Next's own listener, so it can hide the event from it.
  addEventListener("popstate", (event) => {
    remember();
    readAddress(!returning && location.href !== address.href);
    if (returning) {
      event.stopImmediatePropagation();
      returnToShown();
    } else if (samePage(address.href, shown.href)) {
      showAddress();
    } else {
      const { phase, agreed } = reportTraversal(address);
      const slot = slots[slotOf(address.index)];
      if (phase !== GOING) event.stopImmediatePropagation();
      // An undone visit leaves the browser with the wrong scroll position for that entry.
      else if (slot && agreed.size) requestAnimationFrame(() => scrollTo(slot));
    }
  });
}
