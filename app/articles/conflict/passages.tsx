import { type ReactNode, useEffect, useRef, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import type { FieldErrors } from "@/lib/articles/fields";
import type { Passage } from "@/lib/articles/merge/article";
import { type Picks, strandedTexts } from "@/lib/articles/merge/picks";
import { PassagePicker } from "./passage-picker";
import { VersionCard, versionTextStyle } from "./version-card";

interface PassagesProps {
  passages: Passage[];
  /** What was wrong with the merged text, when it was last sent. */
  errors: FieldErrors | undefined;
  initialPicks: Picks;
  onPicks: (picks: Picks) => void;
}

function introduction(count: number): string {
  if (count === 0) return "Your changes and theirs no longer overlap.";
  const places = count === 1 ? "one place" : `${count} places`;
  return `Your changes overlap with theirs in ${places}. Pick a version, and edit it if you like. Everything else is merged.`;
}

/** Every overlap, and the button that saves once each has its pick. */
export function Passages({ passages, errors, initialPicks, onPicks }: PassagesProps): ReactNode {
  const { save, status } = useGuardedFormContext();
  const list = useRef<HTMLDivElement>(null);
  const [picks, setPicks] = useState(initialPicks);
  const [isOverdue, setOverdue] = useState(false);
  const isSaving = status === "saving";
  const inBody = passages.filter(({ field }) => field === "body");

  useEffect(() => {
    if (errors) list.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [errors]);

  function change(next: Picks): void {
    if (isSaving) return;
    setPicks(next);
    onPicks(next);
  }

  function saveMerged(): void {
    const unpicked = list.current?.querySelector<HTMLElement>("[data-unpicked] button");
    setOverdue(Boolean(unpicked));
    unpicked?.focus();
    if (unpicked || isSaving) return;
    change(Object.fromEntries(passages.map(({ key }) => [key, picks[key]])));
    save();
  }

  return (
    <div ref={list} className="grid grid-cols-1 gap-4">
      <p>{introduction(passages.length)}</p>
      {strandedTexts(passages, picks).map((text, index) => (
        <VersionCard
          key={index}
          title="You wrote this for a passage that has changed since"
          of={`${index + 1}`}
        >
          <p className={`mt-2 ${versionTextStyle}`}>{text}</p>
        </VersionCard>
      ))}
      {passages.map((passage) => (
        <PassagePicker
          key={passage.key}
          passage={passage}
          name={passage.field === "body" ? `passage ${inBody.indexOf(passage) + 1}` : passage.field}
          pick={picks[passage.key]}
          onPick={(pick) => change({ ...picks, [passage.key]: pick })}
          isOverdue={isOverdue}
          error={errors?.[passage.field]}
        />
      ))}
      <Button
        variant="primary"
        className="sm:justify-self-end"
        aria-disabled={isSaving}
        onClick={saveMerged}
      >
        {isSaving ? "Saving…" : "Save merged"}
      </Button>
    </div>
  );
}
