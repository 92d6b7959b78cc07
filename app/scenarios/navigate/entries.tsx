"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useHistoryEntries, useNavigate } from "@/lib/navigation";

export function Entries(): ReactNode {
  const { entries, index } = useHistoryEntries();
  const navigate = useNavigate();
  return (
    <div className="border-t pt-5">
      <p className="mb-2 font-medium text-sm">Entries, with their state</p>
      <ol aria-label="Entries" className="grid gap-2">
        {entries.map(({ key, url, state }, at) => (
          <li key={key} data-key={key} className="flex items-center gap-3">
            {/* Not `disabled`, which would drop the focus after a jump. */}
            <Button
              className="w-18 shrink-0 aria-disabled:cursor-default aria-disabled:opacity-60"
              aria-disabled={at === index}
              onClick={() => at !== index && navigate(at - index)}
            >
              {at === index ? "Here" : "Jump"}
            </Button>
            <code className="wrap-anywhere text-xs">
              {url.pathname} {JSON.stringify(state)}
            </code>
          </li>
        ))}
      </ol>
    </div>
  );
}
