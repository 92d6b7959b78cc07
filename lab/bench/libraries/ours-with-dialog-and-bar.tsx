"use client";

import type { ReactNode } from "react";
import { LeaveDialog } from "@/components/leave-dialog";
import { ProgressBar } from "@/components/progress-bar";
import { Prompt } from "@/components/prompt";
import { NavigationProvider } from "@/lib/navigation";

export { default as Link } from "next/link";

export const Provider = ({ children }: { children: ReactNode }) => (
  <NavigationProvider>
    {children}
    <LeaveDialog />
    <ProgressBar />
  </NavigationProvider>
);

export const Guard = ({ enabled }: { enabled: boolean }) => <Prompt when={enabled} />;
