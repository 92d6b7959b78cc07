import { type ReactNode, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import type { Passage } from "@/lib/articles/merge/article";
import { type PassagePick, pickedLines } from "@/lib/articles/merge/picks";
import { markDifferences, type Run } from "@/lib/articles/merge/words";
import { MergedField } from "./merged-field";
import { shownValue, VersionCard, versionTextStyle } from "./version-card";

const pickLabels = { mine: "Yours", theirs: "Theirs", both: "Both" };
const pickStyle = "aria-pressed:border-brand aria-pressed:bg-brand/10 aria-pressed:text-brand";

function MarkedText({ runs, isRemoved }: { runs: Run[]; isRemoved: boolean }): ReactNode {
  if (runs.every(({ text }) => !text.trim())) {
    return <p className="mt-2 text-muted-foreground italic">{isRemoved ? "Removed" : "Empty"}</p>;
  }
  return (
    <p className={`mt-2 ${versionTextStyle}`}>
      {runs.map(({ text, differs }, index) =>
        differs ? (
          <mark key={index} className="rounded-sm bg-warning/20 font-medium text-foreground">
            {text}
          </mark>
        ) : (
          text
        ),
      )}
    </p>
  );
}

interface PassagePickerProps {
  passage: Passage;
  /** Such as "title" or "passage 2". */
  name: string;
  pick: PassagePick | undefined;
  onPick: (pick: PassagePick) => void;
  /** Whether the writer has tried to save without picking. */
  isOverdue: boolean;
  error: string | undefined;
}

/** One overlap: both versions with their differing words marked, and what is to replace it. */
export function PassagePicker(props: PassagePickerProps): ReactNode {
  const { passage, name, pick, onPick, isOverdue, error } = props;
  // What was typed stays one of the choices, so that trying another does not destroy it.
  const [typed, setTyped] = useState<PassagePick>();
  if (typeof pick === "object" && pick !== typed) setTyped(pick);
  const { field, overlap, after } = passage;
  const mine = shownValue(field, overlap.mine.join("\n"));
  const theirs = shownValue(field, overlap.theirs.join("\n"));
  const runs = useMemo(() => markDifferences(mine, theirs), [mine, theirs]);
  const canKeepBoth = field === "body" && mine !== "" && theirs !== "";
  const choices = canKeepBoth
    ? (["mine", "theirs", "both"] as const)
    : (["mine", "theirs"] as const);

  return (
    <fieldset
      data-unpicked={pick ? undefined : ""}
      className="grid min-w-0 grid-cols-1 gap-3 border-t pt-4"
    >
      <legend className="float-left font-semibold capitalize">{name}</legend>
      {after && (
        <p className="-mt-2 truncate text-muted-foreground">
          After “<bdi>{after.slice(0, 200)}</bdi>”
        </p>
      )}
      <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
        <VersionCard title="Your version" of={name}>
          <MarkedText runs={runs.mine} isRemoved={overlap.mine.length === 0} />
        </VersionCard>
        <VersionCard title="Their version" of={name}>
          <MarkedText runs={runs.theirs} isRemoved={overlap.theirs.length === 0} />
        </VersionCard>
      </div>
      <div className="flex flex-wrap items-center gap-2">
        {choices.map((choice) => (
          <Button
            key={choice}
            aria-pressed={pick === choice}
            className={pickStyle}
            onClick={() => onPick(choice)}
          >
            {pickLabels[choice]}
          </Button>
        ))}
        {typed && (
          <Button aria-pressed={pick === typed} className={pickStyle} onClick={() => onPick(typed)}>
            Edited
          </Button>
        )}
        {isOverdue && !pick && <p className="text-destructive">Pick one to go on.</p>}
      </div>
      {pick && field !== "status" && (
        <MergedField
          passageKey={passage.key}
          label={`Merged ${name}`}
          error={error}
          text={pickedLines(overlap, pick).join("\n")}
          onType={(text) => onPick({ typed: text })}
        />
      )}
    </fieldset>
  );
}
