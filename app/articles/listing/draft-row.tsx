import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { Button, buttonStyle } from "@/components/ui/button";
import { visible } from "@/lib/articles/fields";
import { readDraftData } from "@/lib/articles/merge/origins";
import { draftAge, type WaitingDraft } from "@/lib/drafts";

export type Entry = WaitingDraft["drafts"][number] & {
  /** None for a new article. */
  articleId: number | undefined;
  /** Set once it is discarded. */
  undo?: () => boolean;
};

/** The title as typed, else the article's own, else the start of the text. */
function titleOf({ values, data }: Entry): string {
  const texts = [values.title, readDraftData(data).base.fields?.title, values.body];
  const title = texts.find(
    (text): text is string => typeof text === "string" && visible.test(text),
  );
  return title?.trim().slice(0, 100) ?? "Untitled";
}

function useAge(savedAt: Date): string {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const tick = (): void => setNow(Date.now());
    // At once too, for a page that Next has kept hidden.
    tick();
    const timer = setInterval(tick, 60_000);
    return () => clearInterval(timer);
  }, []);
  return draftAge(savedAt, now);
}

interface DraftRowProps {
  entry: Entry;
  isDeleted: boolean;
  onDiscard: () => void;
}

export function DraftRow({ entry, isDeleted, onDiscard }: DraftRowProps): ReactNode {
  const { articleId, savedAt, undo } = entry;
  const [hasNoRoom, setNoRoom] = useState(false);
  const title = titleOf(entry);
  const age = useAge(savedAt);
  const changes = isDeleted ? "Unsaved changes to a deleted article" : "Unsaved changes";
  const kind = articleId ? changes : "Unsaved new article";
  const href = articleId ? `/articles/${articleId}/edit` : "/articles/new";
  const action = undo ? "Undo" : "Discard";

  return (
    <li className="box-content flex h-16 items-center gap-1 pr-3 pl-4">
      <div className="min-w-0 grow">
        <p
          dir="auto"
          className={`truncate text-left font-medium text-sm ${undo ? "line-through" : ""}`}
        >
          {title}
        </p>
        <p className="line-clamp-2 text-muted-foreground text-xs">
          {!undo && `${kind}, ${age}`}
          <span aria-live="polite">
            {undo && (hasNoRoom ? "Not brought back: storage is full." : "Discarded.")}
          </span>
        </p>
      </div>
      {/* One button for both, so that it keeps the focus. */}
      <Button
        variant={undo ? "secondary" : "ghost"}
        aria-label={`${action} ${title}`}
        onClick={undo ? () => setNoRoom(!undo()) : onDiscard}
      >
        {action}
      </Button>
      {!undo && (
        <Link href={href} aria-label={`Open ${title}`} className={buttonStyle()}>
          Open
        </Link>
      )}
    </li>
  );
}
