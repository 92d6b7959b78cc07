"use client";

import { type ReactNode, useLayoutEffect, useState } from "react";
import { type NavigationDetails, useNavigationEvents } from "@/lib/navigation";

/** The count and the rows, which show that they are out of date while others are on their way. */
export function Results({ count, children }: { count: string; children: ReactNode }): ReactNode {
  const [awaited, setAwaited] = useState<NavigationDetails>();
  const end = (ended: NavigationDetails): void =>
    setAwaited((last) => (last === ended ? undefined : last));
  useNavigationEvents({
    onStart(navigation) {
      if (navigation.to?.pathname === navigation.from.pathname) setAwaited(navigation);
    },
    onComplete: end,
    onCancel: end,
    onError: end,
  });
  // A page that Next keeps hidden hears no events.
  useLayoutEffect(() => () => setAwaited(undefined), []);

  return (
    <>
      <p role="status" className="text-muted-foreground text-sm">
        {awaited ? "Loading…" : count}
      </p>
      <div
        aria-busy={awaited !== undefined}
        className="grid grid-cols-1 gap-5 aria-busy:opacity-50 aria-busy:transition-opacity aria-busy:delay-150"
      >
        {children}
      </div>
    </>
  );
}
