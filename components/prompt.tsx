"use client";

import { useNavigationGuard } from "@/lib/navigation";

export interface PromptProps {
  when?: boolean;
  message?: string;
}

/** A guard as an element: asks before leaving while `when` is true. */
export function Prompt({ when = true, message }: PromptProps): null {
  useNavigationGuard({ enabled: when, message });
  return null;
}
