import { diff3MergeRegions, diffIndices } from "node-diff3";
import { stretchesOf, type Versions } from "./stretches";

/** Lines that both writers changed, each in their own way. */
export interface Overlap {
  mine: string[];
  theirs: string[];
}

/** A piece of a merged text: lines that are settled, or an overlap. */
export type Part = string[] | Overlap;

export function isOverlap(part: Part): part is Overlap {
  return !Array.isArray(part);
}

// These bound the time. They count work and not milliseconds, so every machine gives one result.
const lineLimit = 100_000;
const stepLimit = 50_000_000;
const stepsToStart = 5_000;

function sameLines(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}

/** The result, if at most one writer made a change or both made the same one. */
export function uncontested({ base, mine, theirs }: Versions<string[]>): string[] | undefined {
  if (sameLines(theirs, base) || sameLines(theirs, mine)) return mine;
  return sameLines(mine, base) ? theirs : undefined;
}

/** node-diff3's worst case: for each pair of equal lines, it scans the matches found so far. */
function stepsToCompare(base: string[], changed: string[]): number {
  const counts = new Map<string, number>();
  for (const line of changed) counts.set(line, (counts.get(line) ?? 0) + 1);
  const pairs = base.reduce((sum, line) => sum + (counts.get(line) ?? 0), 0);
  return stepsToStart + pairs * Math.min(base.length, changed.length);
}

/** Puts `lines` in place of the base's lines from `start` up to `end`. */
interface Edit {
  start: number;
  end: number;
  lines: string[];
}

function editsOf(base: string[], changed: string[]): Edit[] {
  return diffIndices(base, changed).map(({ buffer1: [start, length], buffer2Content }) => ({
    start,
    end: start + length,
    lines: buffer2Content,
  }));
}

/**
 * diff3 also reports edits that merely touch. In prose a line is a paragraph, and edits of
 * neighbouring paragraphs do not depend on each other, so they are both applied.
 */
function mergeNeighbours({ base, mine, theirs }: Versions<string[]>): string[] | undefined {
  const myEdits = editsOf(base, mine);
  const theirEdits = editsOf(base, theirs);

  // A line that both have added would come out twice.
  const added = new Set(myEdits.flatMap(({ lines }) => lines));
  const addedByBoth = (line: string): boolean => line.trim() !== "" && added.has(line);
  if (theirEdits.some(({ lines }) => lines.some(addedByBoth))) return undefined;

  const edits = [...myEdits, ...theirEdits].sort((a, b) => a.start - b.start || a.end - b.end);
  const pieces: string[][] = [];
  let previous: Edit | undefined;
  for (const edit of edits) {
    // They share a line, or insert at one place, where nothing says which comes first.
    if (previous && (edit.start < previous.end || edit.end === previous.start)) return undefined;
    pieces.push(base.slice(previous?.end, edit.start), edit.lines);
    previous = edit;
  }
  return [...pieces, base.slice(previous?.end)].flat();
}

/** Whether the writers only rewrote lines where they stood: none was added, removed or moved. */
function linesUp({ base, mine, theirs }: Versions<string[]>): boolean {
  if (mine.length !== base.length || theirs.length !== base.length) return false;
  const places = new Map<string, number>();
  for (const version of [base, mine, theirs]) {
    for (const [index, line] of version.entries()) {
      if (line.trim() && (places.get(line) ?? index) !== index) return false;
      places.set(line, index);
    }
  }
  return true;
}

/** Narrows an overlap down to the lines that both rewrote. */
function mergeInPlace({ base, mine, theirs }: Versions<string[]>): Part[] {
  const parts: Part[] = [];
  for (const index of base.keys()) {
    const at = (lines: string[]): string[] => lines.slice(index, index + 1);
    const settled = uncontested({ base: at(base), mine: at(mine), theirs: at(theirs) });
    const last = parts.at(-1);
    if (settled) parts.push(settled);
    else if (last && isOverlap(last)) {
      last.mine.push(...at(mine));
      last.theirs.push(...at(theirs));
    } else parts.push({ mine: at(mine), theirs: at(theirs) });
  }
  return parts;
}

function mergeStretch({ base, mine, theirs }: Versions<string[]>): Part[] {
  return diff3MergeRegions(mine, base, theirs).flatMap((region): Part[] => {
    if (region.stable) return [region.bufferContent];
    const both = { base: region.oContent, mine: region.aContent, theirs: region.bContent };
    const settled = uncontested(both) ?? mergeNeighbours(both);
    if (settled) return [settled];
    return linesUp(both) ? mergeInPlace(both) : [{ mine: both.mine, theirs: both.theirs }];
  });
}

/** Merges three ways, line by line. Gives undefined where that would hold the page up. */
export function mergeLines(lines: Versions<string[]>): Part[] | undefined {
  const whole = uncontested(lines);
  if (whole) return [whole];
  if (Object.values(lines).some(({ length }) => length > lineLimit)) return undefined;

  const parts: Part[] = [];
  let steps = 0;
  for (const stretch of stretchesOf(lines)) {
    const settled = uncontested(stretch);
    if (settled) {
      if (settled.length > 0) parts.push(settled);
      continue;
    }
    steps += stepsToCompare(stretch.base, stretch.mine);
    steps += stepsToCompare(stretch.base, stretch.theirs);
    if (steps > stepLimit) return undefined;
    for (const part of mergeStretch(stretch)) parts.push(part);
  }
  return parts;
}
