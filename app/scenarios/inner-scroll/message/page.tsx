"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useReturnTo } from "@/lib/navigation";
import { ButtonLink, Controls } from "../../_shell/controls";

const lines = Array.from({ length: 30 }, (_, index) => `Line ${index + 1} of a long message.`);

export default function Message(): ReactNode {
  const number = useSearchParams().get("number");
  const inbox = useReturnTo("/scenarios/inner-scroll", "/scenarios/inner-scroll");
  return (
    <div className="grid gap-2 py-4 text-sm">
      <Controls>
        <p className="mr-auto font-medium">You are reading message {number}</p>
        <ButtonLink href={inbox.href} onNavigate={inbox.onNavigate}>
          Back to the inbox
        </ButtonLink>
      </Controls>
      {lines.map((line) => (
        <p key={line} className="text-muted-foreground">
          {line}
        </p>
      ))}
    </div>
  );
}
