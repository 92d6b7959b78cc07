"use client";

import NextTopLoader, { useTopLoader } from "nextjs-toploader";
import { type ReactNode, useEffect } from "react";
import { useLeaveRequest, useNavigationEvents } from "@/lib/navigation";

export function TopLoader(): ReactNode {
  const { start, done } = useTopLoader();
  const isAsking = useLeaveRequest() !== null;
  const end = (): void => void done();
  useEffect(() => {
    if (isAsking) end();
  });
  useNavigationEvents({ onStart: start, onComplete: end, onCancel: end, onError: end });
  return <NextTopLoader />;
}
