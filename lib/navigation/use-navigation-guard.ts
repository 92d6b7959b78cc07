"use client";

import { useEffect, useLayoutEffect, useRef } from "react";
import { guards, notify, proceed } from "./store/machine";
import type { GuardOptions } from "./types";

function changed(): void {
  notify();
  // The open question may be for a guard that is now off or gone.
  queueMicrotask(proceed);
}

/** Guards the page while `enabled`. */
export function useNavigationGuard(options: GuardOptions): void {
  const guard = useRef(options);

  useLayoutEffect(() => {
    guard.current = options;
    changed();
  });

  // A passive effect: it ends when Next hides the page, but not when Suspense does.
  useEffect(() => {
    guards.add(guard);
    changed();
    return () => {
      guards.delete(guard);
      changed();
    };
  }, []);
}
