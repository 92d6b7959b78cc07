"use client";

import { type ReactNode, useEffect, useState } from "react";
import { draftAge } from "@/lib/drafts/describe";
import { type DraftFacts, watchDrafts } from "@/lib/drafts/inspect";

const sizeOf = (bytes: number): string =>
  bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;

function describeDraft({ kind, user, savedAt, bytes }: DraftFacts): string {
  const what = user === undefined ? kind : `${kind} of ${user}`;
  return [what, savedAt && draftAge(savedAt), sizeOf(bytes)].filter(Boolean).join(" · ");
}

/** The drafts in storage: all of them, or those with these keys. */
export function DraftList({ keys }: { keys?: (string | undefined)[] }): ReactNode {
  const [stored, setStored] = useState<DraftFacts[] | "blocked">([]);
  useEffect(() => watchDrafts(setStored), []);
  if (stored === "blocked") return <p className="text-warning text-xs">Storage is blocked.</p>;

  const drafts = stored.filter(({ key }) => keys?.includes(key) ?? true);
  if (drafts.length === 0) return <p className="text-muted-foreground text-xs">None.</p>;
  return (
    <ul className="wrap-anywhere grid grid-cols-1 gap-2 text-xs">
      {drafts.map((draft) => (
        <li key={draft.storageKey}>
          <p className="font-medium font-mono">{draft.key}</p>
          <p className="text-muted-foreground">{describeDraft(draft)}</p>
        </li>
      ))}
    </ul>
  );
}
