// Bodies near the size limit, for the tests and the benchmark.
import type { Versions } from "./stretches";

/** Without `merged`, the writer is left to choose between the two. */
type Bodies = Versions<string> & { merged?: string };

/** Numbered lines, of which the two writers change those whose numbers they pick. */
function edited(
  count: number,
  gap: string,
  mine: (index: number) => boolean,
  theirs: (index: number) => boolean,
): Required<Bodies> {
  const width = Math.floor(1_000_000 / count) - gap.length - 1;
  const text = (mark: (index: number) => string | false): string =>
    Array.from(
      { length: count },
      (_, index) => (mark(index) || "-") + String(index).padEnd(width, " word"),
    ).join(gap);
  return {
    base: text(() => false),
    mine: text((index) => mine(index) && "M"),
    theirs: text((index) => theirs(index) && "T"),
    merged: text((index) => (mine(index) && "M") || (theirs(index) && "T")),
  };
}

function unmerged({ base, mine, theirs }: Bodies): Bodies {
  return { base, mine, theirs };
}

const every =
  (step: number, first = 0) =>
  (index: number): boolean =>
    index % step === first;

function changedAtBothEnds(base: string): Bodies {
  return { base, mine: `M${base.slice(1)}`, theirs: `${base.slice(0, -1)}T` };
}

export const longBodies: Record<string, () => Bodies> = {
  "2,500 paragraphs, each writer changes a tenth": () =>
    edited(2500, "\n\n", every(10), every(10, 5)),
  "100,000 lines, each writer changes a tenth": () =>
    edited(100_000, "\n", every(10), every(10, 5)),
  "40,000 lines, with 4,000 pairs of neighbouring changes": () =>
    edited(40_000, "\n", every(10), every(10, 1)),
  "6,000 lines, every one changed by one writer or the other": () =>
    edited(6000, "\n", every(2), every(2, 1)),
  "2,500 paragraphs, both writers change all": () =>
    unmerged(edited(2500, "\n\n", every(1), every(1))),
  "100,000 lines, one writer reverses them": () => {
    const { base, mine } = edited(100_000, "\n", every(10), every(10));
    return { base, mine, theirs: base.split("\n").reverse().join("\n") };
  },
  "100,000 equal lines": () => changedAtBothEnds("the same.\n".repeat(100_000)),
  "1,000,000 blank lines": () => changedAtBothEnds("\n".repeat(1_000_000)),
};
