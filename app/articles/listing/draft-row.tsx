import Link from "next/link";
import { type ReactNode, useEffect, useState } from "react";
import { Button, buttonStyle } from "@/components/ui/button";
import { visible } from "@/lib/articles/fields";
import { baseFieldsIn } from "@/lib/articles/merge/progress";
import { draftAge, type WaitingDraft } from "@/lib/drafts";
import { draftKey } from "../editor/draft-key";

export interface Entry extends WaitingDraft {
  /** Set once it is discarded. */
  undo?: () => boolean;
}

/** The title as typed, else the article's own, else the start of the text. */
function titleOf({ values, data }: WaitingDraft): string {
  const texts = [values.title, baseFieldsIn(data)?.title, values.body];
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
  href: string;
  onDiscard: () => void;
}

export function DraftRow({ entry, href, onDiscard }: DraftRowProps): ReactNode {
  const { key, savedAt, undo } = entry;
  const [hasNoRoom, setNoRoom] = useState(false);
  const title = titleOf(entry);
  const age = useAge(savedAt);
  const kind = key === draftKey(undefined) ? "Unsaved new article" : "Unsaved changes";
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
