"use client";

import * as React from "react";
import { useEffect, useInsertionEffect, useState } from "react";
import type { Guard } from "../core/guards";
import { startGuarding } from "../start-guarding";
import { store } from "../tab";
import type { GuardOptions } from "../types";
import { useLatest } from "./use-latest";
import { useSetUpCheck } from "./use-set-up-check";

const { guards } = store;

/** A React without `<Activity>` hides nothing, and may skip an insertion effect's clean-up. */
const canHide = "Activity" in React;

/** Guards the page while `enabled`. */
export function useNavigationGuard(options: GuardOptions): void {
  const latest = useLatest(options);
  const [guard] = useState<Guard>(() => ({
    get options() {
      return latest.current;
    },
  }));
  useInsertionEffect(() => guards.changed.emit());
  useSetUpCheck();

  // A passive effect ends when `<Activity>` hides the component, but not when Suspense does.
  useEffect(() => {
    startGuarding();
    const remove = guards.add(guard);
    return canHide ? () => guards.hide(guard) : remove;
  }, [guard]);
  // An insertion effect ends only when it unmounts.
  useInsertionEffect(() => () => guards.remove(guard), [guard]);
}
