"use client";

import { useRouteChangeEvents } from "nextjs-router-events";
import { useState } from "react";
import { Question } from "@/question";

export { default as Link } from "next/link";
export { RouteChangesProvider as Provider } from "nextjs-router-events";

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
