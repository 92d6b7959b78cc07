"use client";

import { useEffect, useLayoutEffect } from "react";
import { tab } from "../tab";
import type { GuardOptions } from "../types";
import { useLatest } from "./use-latest";
import { useSetUpCheck } from "./use-set-up-check";

/** Guards the page while `enabled`. */
export function useNavigationGuard(options: GuardOptions): void {
  const latest = useLatest(options);
  useLayoutEffect(() => tab.store.guards.changed.emit());
  useSetUpCheck();

  // A passive effect: it ends when Next hides the page, but not when Suspense does.
  useEffect(() => {
    tab.unloadPrompt.start();
    return tab.store.guards.add({
      get options() {
        return latest.current;
      },
    });
  }, [latest]);
}
