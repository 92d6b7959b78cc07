"use client";

import { RouteChangesProvider, useRouteChangeEvents } from "nextjs-router-events";
import { type ReactNode, Suspense, useState } from "react";
import { Question } from "@/question";

export { default as Link } from "next/link";

// Its README has no `Suspense`, but a static page does not build without one.
export const Provider = ({ children }: { children: ReactNode }) => (
  <Suspense>
    <RouteChangesProvider>{children}</RouteChangesProvider>
  </Suspense>
);

export function Guard({ enabled }: { enabled: boolean }) {
  const [open, setOpen] = useState(false);
  useRouteChangeEvents({
    onBeforeRouteChange() {
      if (enabled) setOpen(true);
      return !enabled;
    },
  });
  return open && <Question stay={() => setOpen(false)} />;
}
