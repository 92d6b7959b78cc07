"use client";

import { useNavigationEvents } from "@/lib/navigation";

/** A demo's own routes lie under its second segment. */
const demoOf = (url: URL): string => url.pathname.split("/", 3).join("/");

/**
 * Opens a demo at its title, with the focus there. Next scrolls to the page, which lies far below
 * the title where a layout draws the demo. Only a listener that heard a navigation's start hears
 * its end, so this goes wherever there are links to demos.
 */
export function CatalogueArrival(): null {
  useNavigationEvents({
    onComplete({ type, from, to }) {
      if (type === "traverse" || !to || to.hash || demoOf(from) === demoOf(to)) return;
      // Next keeps the pages that were left, hidden.
      const titles = Array.from(document.querySelectorAll<HTMLElement>("[data-demo-title]"));
      const title = titles.find((title) => title.getClientRects().length > 0);
      if (!title) return;
      scrollTo({ top: 0 });
      title.focus({ preventScroll: true });
    },
  });
  return null;
}
