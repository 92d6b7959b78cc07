import { type ReactNode, useEffect, useRef, useState } from "react";
import { useGuardedFormContext } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import type { Passage } from "@/lib/articles/merge/article";
import type { Editor } from "../editor/use-editor";
import { StrandedFields } from "./merged-field";
import { PassagePicker } from "./passage-picker";

function introduction(count: number): string {
  if (count === 0) return "Your changes and theirs no longer overlap.";
  const places = count === 1 ? "one place" : `${count} places`;
  return `Your changes overlap with theirs in ${places}. Pick a version, and edit it if you like. Everything else is merged.`;
}

/** Every overlap, and the button that saves once each has its pick. */
export function Passages({ passages, editor }: { passages: Passage[]; editor: Editor }): ReactNode {
  const { saving } = editor;
  const { theirs, picks, errors } = saving.visit.merging;
  const list = useRef<HTMLDivElement>(null);
  const [isOverdue, setOverdue] = useState(false);
  const isSaving = useGuardedFormContext().status === "saving";
  const inBody = passages.filter(({ field }) => field === "body");

  useEffect(() => {
    if (errors) list.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [errors]);

  function saveMerged(): void {
    const unpicked = list.current?.querySelector<HTMLElement>("[data-unpicked] button");
    setOverdue(Boolean(unpicked));
    unpicked?.focus();
    if (unpicked) return;
    editor.submit({ picks: Object.fromEntries(passages.map(({ key }) => [key, picks[key]])) });
  }

  return (
    <div ref={list} className="grid grid-cols-1 gap-4">
      <p>{introduction(passages.length)}</p>
      <StrandedFields saving={saving} passages={passages} />
      {passages.map((passage) => (
        <PassagePicker
          key={passage.key}
          passage={passage}
          name={passage.field === "body" ? `passage ${inBody.indexOf(passage) + 1}` : passage.field}
          pick={picks[passage.key]}
          onPick={(pick) =>
            isSaving || saving.setMerging({ theirs, picks: { ...picks, [passage.key]: pick } })
          }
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
