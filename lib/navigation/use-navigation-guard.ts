"use client";

import { useMembership } from "./bindings";
import { guards, notify, proceed } from "./store/machine";
import type { GuardOptions } from "./types";

function changed(): void {
  notify();
  // The open question may be for a guard that is now off or gone.
  queueMicrotask(proceed);
}

/** Guards the page while `enabled`. */
export function useNavigationGuard(options: GuardOptions): void {
  useMembership(guards, options, changed);
}
