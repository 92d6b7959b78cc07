// Back, Forward and jumps. They are cancelled where the browser allows it, and undone elsewhere.

import type { Attempt } from "../store/machine";
import { samePage } from "../store/page";
import { navigationApi } from "./navigation-api";
import {
  address,
  mend,
  type Position,
  readAddress,
  remember,
  returning,
  returnToShown,
  showAddress,
  shown,
  traverseTo,
} from "./position";
import { report } from "./transition";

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
  navigationApi?.addEventListener("navigate", (event) => {
    const { key, url, index, sameDocument } = event.destination;
    if (!key || !sameDocument || !event.cancelable || returning || samePage(url, shown.href))
      return;
    const delta = index - (navigationApi?.currentEntry.index ?? 0);
    const { phase } = reportTraversal({ index: address.index + delta, key, href: url });
    if (phase !== "going") event.preventDefault();
  });

  // Added before Next's own listener, so it can hide the event from it.
  addEventListener("popstate", (event) => {
    remember();
    mend(location.href !== address.href);
    readAddress();
    if (returning) {
      event.stopImmediatePropagation();
      returnToShown();
    } else if (samePage(address.href, shown.href)) {
      showAddress();
    } else if (reportTraversal(address).phase !== "going") {
      event.stopImmediatePropagation();
    }
  });
}
