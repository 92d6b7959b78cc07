"use client";

import { useQueryState } from "nuqs";
import { NuqsAdapter } from "nuqs/adapters/next/app";
import { type ReactNode, Suspense } from "react";
import { Button } from "@/components/ui/button";

const label = "Shallow update by nuqs";

function SetView(): ReactNode {
  const [, setView] = useQueryState("view");
  return <Button onClick={() => setView("wide")}>{label}</Button>;
}

/** nuqs wraps `history` as the guard does, and neither gets in the other's way. */
export function NuqsButton(): ReactNode {
  return (
    <Suspense fallback={<Button>{label}</Button>}>
      <NuqsAdapter>
        <SetView />
      </NuqsAdapter>
    </Suspense>
  );
}
