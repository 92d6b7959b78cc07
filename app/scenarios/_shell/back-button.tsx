"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

export function BackButton({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  return <Button onClick={() => router.back()}>{children}</Button>;
}
