"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function ErrorPage({ retry }: { retry: () => void }): ReactNode {
  return (
    <EmptyState
      as="h1"
      title="Something went wrong"
      text="This page could not be loaded. The server’s log or the browser’s console has the cause."
    >
      <Button onClick={() => retry()}>Try again</Button>
    </EmptyState>
  );
}
