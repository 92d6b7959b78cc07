"use client";

import type { ReactNode } from "react";
import { useWaitingDrafts } from "@/lib/drafts";
import { draftKey } from "../editor/draft-key";

/** Marks an article whose editor has a draft to offer. "Draft" is a status, so it says otherwise. */
export function DraftMark({ id }: { id: number }): ReactNode {
  const isWaiting = useWaitingDrafts();
  if (!isWaiting(draftKey(id))) return null;
  // It comes with hydration, so it lies in the row's padding, where it moves nothing.
  return (
    <span className="absolute top-0 left-4 rounded-b-md bg-destructive/10 px-2 font-medium text-destructive text-xs">
      Unsaved text
    </span>
  );
}
