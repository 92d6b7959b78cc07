"use client";

import type { ReactNode } from "react";
import { NavigationProvider, useLeaveRequest, useNavigationGuard } from "@/lib/navigation";
import { Question } from "@/question";

export { default as Link } from "next/link";

function Dialog() {
  const request = useLeaveRequest();
  return request && <Question stay={request.stay} />;
}

export const Provider = ({ children }: { children: ReactNode }) => (
  <NavigationProvider>
    {children}
    <Dialog />
  </NavigationProvider>
);

export function Guard({ enabled }: { enabled: boolean }) {
  useNavigationGuard({ enabled });
  return null;
}
