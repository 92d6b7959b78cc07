"use client";

import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { type NavigationDetails, useNavigationEvents } from "@/lib/navigation";

/** The count and the rows, which show that they are out of date while others are on their way. */
export function Results({ count, children }: { count: string; children: ReactNode }): ReactNode {
  const [awaited, setAwaited] = useState<NavigationDetails>();
  const top = useRef<HTMLParagraphElement>(null);
  const end = (ended: NavigationDetails): void =>
    setAwaited((last) => (last === ended ? undefined : last));
  useNavigationEvents({
    onStart(navigation) {
      if (navigation.to?.pathname === navigation.from.pathname) setAwaited(navigation);
    },
    onComplete(navigation) {
      end(navigation);
      // "Next" and "Clear filters" scroll to the top, and would leave the focus far below or nowhere.
      const isNewPage =
        navigation.type === "push" && navigation.to?.pathname === navigation.from.pathname;
      if (isNewPage) top.current?.focus({ preventScroll: true });
    },
    onCancel: end,
    onError: end,
  });
  // A page that Next keeps hidden hears no events.
  useLayoutEffect(() => () => setAwaited(undefined), []);

  return (
    <>
      <p ref={top} role="status" tabIndex={-1} className="w-fit text-muted-foreground text-sm">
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
