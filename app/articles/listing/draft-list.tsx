"use client";

import { type ReactNode, useEffect, useLayoutEffect, useState } from "react";
import { useDraftList } from "@/lib/drafts";
import { useNotice } from "../../notice";
import { whichDeleted } from "../actions";
import { articleIdOf, draftKey } from "../editor/draft-key";
import { DraftRow, type Entry } from "./draft-row";

/** Only the browser knows its drafts, so it asks. Without an answer, none is marked. */
function useDeleted(ids: number[]): number[] {
  const [deleted, setDeleted] = useState<number[]>([]);
  const question = JSON.stringify([...new Set(ids)].sort());
  // Again after an Undo.
  const undoable = useNotice()?.deletedId;
  useEffect(() => {
    if (question === "[]") return;
    whichDeleted(JSON.parse(question)).then(
      (answer) => Array.isArray(answer) && setDeleted(answer),
      () => {},
    );
  }, [question, undoable]);
  return deleted;
}

/** The unsaved text in this browser, of articles that are new, stored or deleted. */
export function DraftList(): ReactNode {
  const waiting: Entry[] = useDraftList().flatMap(({ key, drafts }) => {
    const articleId = articleIdOf(key);
    return key === draftKey(articleId) ? drafts.map((draft) => ({ ...draft, articleId })) : [];
  });
  const deleted = useDeleted(waiting.flatMap(({ articleId }) => articleId ?? []));
  const [discarded, setDiscarded] = useState<Entry[]>([]);

  // Undo lasts until the page is left. Next keeps a left page's state.
  useLayoutEffect(() => () => setDiscarded([]), []);

  // A draft that is back, by Undo or from a tab that is still open, takes its own place again.
  const gone = discarded.filter(({ id }) => !waiting.some((draft) => draft.id === id));
  const rows = [...waiting, ...gone]
    .sort((a, b) => b.savedAt.getTime() - a.savedAt.getTime())
    .map((entry) => (
      <DraftRow
        key={entry.id}
        entry={entry}
        isDeleted={deleted.some((id) => id === entry.articleId)}
        onDiscard={() => setDiscarded([...gone, { ...entry, undo: entry.discard() }])}
      />
    ));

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
