"use client";

import type { ReactNode } from "react";
import { useScrollRestoration } from "@/lib/navigation";

/** Lives in the layout and scrolls its pages, as the main area of a dashboard does. */
export function Pane({ children }: { children: ReactNode }): ReactNode {
  const ref = useScrollRestoration("inbox");
  return (
    <section ref={ref} aria-label="Inbox" className="h-64 overflow-y-auto rounded-lg border px-4">
      {children}
    </section>
  );
}
