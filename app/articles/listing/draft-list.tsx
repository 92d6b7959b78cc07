"use client";

import { type ReactNode, useLayoutEffect, useState } from "react";
import { useDraftList } from "@/lib/drafts";
import { editorPathOf } from "../editor/draft-key";
import { DraftRow, type Entry } from "./draft-row";

/** The unsaved text in this browser, of articles that are new, stored or deleted. */
export function DraftList(): ReactNode {
  const waiting = useDraftList();
  const [discarded, setDiscarded] = useState<Entry[]>([]);

  // Undo lasts until the page is left. Next keeps a left page's state.
  useLayoutEffect(() => () => setDiscarded([]), []);

  // A draft that is back, by Undo or from a tab that is still open, takes its own place again.
  const gone = discarded.filter(({ key }) => !waiting.some((draft) => draft.key === key));
  const rows = [...waiting, ...gone]
    .sort((a, b) => b.savedAt.getTime() - a.savedAt.getTime())
    .flatMap((entry) => {
      const href = editorPathOf(entry.key);
      if (!href) return [];
      const onDiscard = (): void => {
        const undo = entry.discard();
        setDiscarded([...gone, { ...entry, undo }]);
      };
      return <DraftRow key={entry.key} entry={entry} href={href} onDiscard={onDiscard} />;
    });

  // Drafts come with hydration. This is as high as one row, so that the first moves nothing.
  if (rows.length === 0) {
    return (
      <p className="mb-5 box-content flex h-16 items-center rounded-xl border border-dashed px-4 text-muted-foreground text-sm">
        Text that you have not saved is kept in this browser, and listed here.
      </p>
    );
  }
  return (
    <ul
      aria-label="Unsaved text"
      className="mb-5 divide-y rounded-xl border border-warning/50 bg-card"
    >
      {rows}
    </ul>
  );
}
