"use client";

import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";

interface ActionButtonProps {
  action: () => Promise<void>;
  /** Shown once the action has run. */
  done: string;
  children: ReactNode;
}

export function ActionButton({ action, done, children }: ActionButtonProps): ReactNode {
  const [hasRun, run] = useActionState(() => action().then(() => true), false);
  return (
    <form action={run} className="flex flex-wrap items-center gap-3">
      <Button type="submit">{children}</Button>
      <output className="text-muted-foreground text-sm">{hasRun && done}</output>
    </form>
  );
}
