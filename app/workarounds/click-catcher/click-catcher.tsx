"use client";

import { createContext, type ReactNode, use } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { question, useBench } from "../_bench/bench";
import { useRouteEvents } from "./route-events";

const WrappedPush = createContext<((href: string) => void) | null>(null);

export function ClickCatcher({ children }: { children: ReactNode }): ReactNode {
  const { unsaved, log } = useBench();
  const { push, held, allow, drop } = useRouteEvents({
    onBefore(href) {
      log(`before ${href}`);
      return !unsaved;
    },
    onStart: (href) => log(`start ${href}`),
    onComplete: (pathname) => log(`complete ${pathname}`),
  });

  return (
    <WrappedPush value={push}>
      {children}
      <ConfirmDialog
        open={held}
        title={question}
        message="The click is on hold."
        cancelLabel="Stay"
        onCancel={drop}
      >
        <Button variant="danger" onClick={allow}>
          Leave
        </Button>
      </ConfirmDialog>
    </WrappedPush>
  );
}

export function WrappedPushButton({ href }: { href: string }): ReactNode {
  const push = use(WrappedPush);
  return <Button onClick={() => push?.(href)}>Wrapped router.push</Button>;
}
