"use client";

import Link from "next/link";
import { type ComponentProps, type ReactNode, useEffect, useRef } from "react";
import { useHistoryEntries } from "@/lib/navigation";

/** A row of a list. After a step back from its page, it has the focus again. */
export function RowLink(props: ComponentProps<typeof Link>): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  const { entries, index } = useHistoryEntries();
  const cameFrom = entries[index + 1]?.url.href;

  useEffect(() => {
    const focused = document.activeElement;
    // The page that was left is hidden, and may still hold the focus.
    const isFocusLost = focused === document.body || focused?.getClientRects().length === 0;
    const row = link.current;
    if (isFocusLost && row && row.href === cameFrom) row.focus({ preventScroll: true });
  }, [cameFrom]);

  return <Link ref={link} className="block py-2 hover:underline max-sm:py-3" {...props} />;
}
