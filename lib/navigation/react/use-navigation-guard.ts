"use client";

import * as React from "react";
import { useEffect, useInsertionEffect, useState } from "react";
import type { Guard } from "../core/guards";
import { samePath } from "../core/page";
import { type Mark, marked } from "../next/transition";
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
  useStayingCheck(guard, options.name);

  // A passive effect ends when `<Activity>` hides the component, but not when Suspense does.
  useEffect(() => {
    startGuarding();
    const remove = guards.add(guard);
    return canHide ? () => guards.hide(guard) : remove;
  }, [guard]);
  // An insertion effect ends only when it unmounts.
  useInsertionEffect(() => () => guards.remove(guard), [guard]);
}

/**
 * Tells whether the guard stays on screen after Leave, which must be known before React empties
 * any ref. So it renders in the navigation's transition, as a component that goes or is hidden
 * there does not.
 */
function useStayingCheck(guard: Guard, name: string | undefined): void {
  "use no memo";
  const [mark, setMark] = useState<Mark>();
  useEffect(
    () => marked.subscribe((next) => next.attempt?.approvals.has(guard) && setMark(next)),
    [guard],
  );
  if (!mark?.attempt) return;
  // The same form may go on to show another record. Its name tells, and with none, a change of
  // query alone is taken for that.
  const { from, to } = mark.attempt.navigation;
  const isSameRecord = name ? name === guard.options.name : !samePath(from, to);
  if (isSameRecord) mark.staying.add(guard);
}
