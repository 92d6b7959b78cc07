// Cuts three versions of a text at the lines that nobody touched. node-diff3's time can grow with
// the cube of its input, so it gets these short stretches and never a whole body.
import { diffArrays } from "diff";

/** The same thing in the version that an edit began from, in the writer's and in the stored one. */
export interface Versions<T> {
  base: T;
  mine: T;
  theirs: T;
}

/** Past this many moved lines, the search for a common order gives up. */
const movedLinesLimit = 250;

/** Where each line is, or -1 for one that occurs more than once. */
function positionsOf(lines: string[]): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [index, line] of lines.entries()) {
    positions.set(line, positions.has(line) ? -1 : index);
  }
  return positions;
}

/** As many of the anchors as one side has kept in their order. */
function inOrder(anchors: Versions<number>[], side: "mine" | "theirs"): Versions<number>[] {
  const reordered = anchors.toSorted((a, b) => a[side] - b[side]);
  const changes = diffArrays(anchors, reordered, { maxEditLength: 2 * movedLinesLimit }) ?? [];
  return changes.flatMap(({ added, removed, value }) => (added || removed ? [] : value));
}

/** The positions of lines that each version has exactly once, and in the same order. */
function findAnchors({ base, mine, theirs }: Versions<string[]>): Versions<number>[] {
  const inMine = positionsOf(mine);
  const inTheirs = positionsOf(theirs);
  const anchors: Versions<number>[] = [];
  for (const [line, index] of positionsOf(base)) {
    const anchor = { base: index, mine: inMine.get(line) ?? -1, theirs: inTheirs.get(line) ?? -1 };
    const isUnique = anchor.base >= 0 && anchor.mine >= 0 && anchor.theirs >= 0;
    // A blank line is no landmark, even if it is the only one.
    if (isUnique && line.trim()) anchors.push(anchor);
  }
  return inOrder(inOrder(anchors, "mine"), "theirs");
}

/** Stretches that, joined in order, give each version whole. Each can be merged by itself. */
export function* stretchesOf(lines: Versions<string[]>): Generator<Versions<string[]>> {
  let start = { base: 0, mine: 0, theirs: 0 };
  function takeUpTo(end: Versions<number>): Versions<string[]> {
    const stretch = {
      base: lines.base.slice(start.base, end.base),
      mine: lines.mine.slice(start.mine, end.mine),
      theirs: lines.theirs.slice(start.theirs, end.theirs),
    };
    start = end;
    return stretch;
  }

  for (const anchor of findAnchors(lines)) {
    yield takeUpTo(anchor);
    yield takeUpTo({ base: anchor.base + 1, mine: anchor.mine + 1, theirs: anchor.theirs + 1 });
  }
  yield takeUpTo({ base: Infinity, mine: Infinity, theirs: Infinity });
}
