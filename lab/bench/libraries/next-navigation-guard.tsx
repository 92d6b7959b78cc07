"use client";

import { useNavigationGuard } from "next-navigation-guard";
import { Question } from "@/question";

export { default as Link } from "next/link";
export { NavigationGuardProvider as Provider } from "next-navigation-guard";

export function Guard({ enabled }: { enabled: boolean }) {
  const guard = useNavigationGuard({ enabled });
  return guard.active && <Question stay={guard.reject} />;
}
