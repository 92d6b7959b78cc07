"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { useWaitingDrafts } from "@/lib/drafts";
import { draftKey } from "../editor/draft-key";

/** Marks an article whose editor has a draft to offer. "Draft" is a status, so it says otherwise. */
export function DraftMark({ id }: { id: number }): ReactNode {
  const isWaiting = useWaitingDrafts();
  return isWaiting(draftKey(id)) && <Badge tone="danger">Unsaved text</Badge>;
}
