"use client";

import { useEffect } from "react";
import { useHistoryEntries } from "@/lib/navigation";

/** Next keeps the pages that were left in the document, hidden. */
function isShown(element: Element): boolean {
  return element.getClientRects().length > 0;
}

function shownLinks(selector: string): HTMLAnchorElement[] {
  return [...document.querySelectorAll<HTMLAnchorElement>(`main ${selector}`)].filter(isShown);
}

/**
 * After a step back in history, focuses the link that had led away. If that is gone, as after a
 * Delete, it takes the first in view that matches `otherwise`. Render it along with the links.
 */
export function FocusOnReturn({ otherwise }: { otherwise?: string }): undefined {
  const { entries, index } = useHistoryEntries();
  const nextPath = entries[index + 1]?.url.pathname;

  useEffect(() => {
    if (!nextPath) return;
    // By the next frame, the scroll position is back.
    const frame = requestAnimationFrame(() => {
      const focused = document.activeElement;
      if (focused && focused !== document.body && isShown(focused)) return;
      const isInView = (link: Element): boolean => {
        const { top, bottom } = link.getBoundingClientRect();
        return bottom > 0 && top < innerHeight;
      };
      const links = shownLinks("a").filter(({ pathname }) => pathname === nextPath);
      const others = otherwise ? shownLinks(otherwise) : [];
      [...links, ...others].find(isInView)?.focus({ preventScroll: true });
    });
    return () => cancelAnimationFrame(frame);
  }, [nextPath, otherwise]);
}
