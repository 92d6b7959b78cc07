"use client";

import { type ReactNode, useId, useMemo, useState } from "react";
import type { DraftOffer } from "@/lib/drafts";
import { type Excerpt, excerpts } from "./excerpts";

type Change = NonNullable<DraftOffer<unknown>["changes"]>[number];
type Words = Record<
  "showChanges" | "changes" | "before" | "after" | "empty" | "on" | "off",
  string
>;

interface VersionProps {
  caption: string;
  text: Excerpt;
  empty: string;
  markStyle: string;
}

function Version({ caption, text, empty, markStyle }: VersionProps): ReactNode {
  const { lead, changed, tail } = text;
  return (
    <dd className="min-w-0 grow basis-56 rounded-lg bg-muted px-3 py-2">
      <p className="text-muted-foreground text-xs">{caption}</p>
      <p dir="auto" className="wrap-anywhere mt-0.5 whitespace-pre-wrap">
        {lead}
        {changed && <mark className={`rounded-sm text-foreground ${markStyle}`}>{changed}</mark>}
        {tail}
        {!(lead || changed || tail) && <i className="text-muted-foreground">{empty}</i>}
      </p>
    </dd>
  );
}

function ChangedField({ change, words }: { change: Change; words: Words }): ReactNode {
  const { label, isSwitch } = change;
  const inWords = (text: string): string => (isSwitch ? words[text ? "on" : "off"] : text);
  const [before, after] = [inWords(change.before), inWords(change.after)];
  const [was, becomes] = useMemo(() => excerpts(before, after), [before, after]);
  return (
    <div className="flex flex-wrap gap-x-2 gap-y-1.5">
      <dt className="wrap-anywhere w-full font-medium">{label}</dt>
      <Version
        caption={words.before}
        text={was}
        empty={words.empty}
        markStyle="bg-destructive/20"
      />
      <Version caption={words.after} text={becomes} empty={words.empty} markStyle="bg-success/20" />
    </div>
  );
}

interface DraftChangesProps {
  changes: readonly Change[] | undefined;
  words: Words;
}

/** The fields that Restore would change, old beside new, behind a toggle. */
export function DraftChanges({ changes, words }: DraftChangesProps): ReactNode {
  const [open, setOpen] = useState(false);
  const id = useId();
  if (!changes?.length) return null;

  return (
    // Inside a live region, a screen reader would read out every text as the list opens.
    <div aria-live="off">
      <button
        type="button"
        aria-expanded={open}
        aria-controls={open ? id : undefined}
        className="flex min-h-6 cursor-pointer items-center gap-1.5 rounded-sm text-muted-foreground hover:text-foreground"
        onClick={() => setOpen(!open)}
      >
        <svg aria-hidden="true" viewBox="0 0 16 16" width="14" height="14" fill="none">
          <path d={open ? "m4 6 4 4 4-4" : "m6 4 4 4-4 4"} stroke="currentColor" strokeWidth="2" />
        </svg>
        {words.showChanges.replace("{count}", String(changes.length))}
      </button>
      {open && (
        <section
          id={id}
          aria-label={words.changes}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
          tabIndex={0}
          className="mt-2 max-h-[35dvh] overflow-y-auto overscroll-contain rounded-lg"
        >
          <dl className="grid grid-cols-1 gap-3">
            {changes.map((change) => (
              <ChangedField key={change.name} change={change} words={words} />
            ))}
          </dl>
        </section>
      )}
    </div>
  );
}
