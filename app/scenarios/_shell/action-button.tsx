"use client";

import { type ReactNode, useActionState } from "react";
import { Button } from "@/components/ui/button";
import { attempt, type Reply } from "./reply";

interface ActionButtonProps {
  action: () => Promise<Reply>;
  children: ReactNode;
}

/** A form of one button. If its action gets no answer, it says so, and the page stays. */
export function ActionButton({ action, children }: ActionButtonProps): ReactNode {
  const [error, run] = useActionState(async () => (await attempt(action())).error, undefined);
  return (
    <form action={run} className="flex flex-wrap items-center gap-3">
      <Button type="submit">{children}</Button>
      {error && (
        <p role="alert" className="text-destructive text-sm">
          {error}
        </p>
      )}
    </form>
  );
}
