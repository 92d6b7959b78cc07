"use client";

import { useNavigationGuard } from "@/lib/navigation";

export interface PromptProps {
  when?: boolean;
  message?: string;
  /** Runs after Leave. Reset the form here. */
  discard?: () => void;
}

/** A guard as an element: asks before leaving while `when` is true. */
export function Prompt({ when = true, message, discard }: PromptProps): null {
  useNavigationGuard({ enabled: when, message, discard });
  return null;
}
