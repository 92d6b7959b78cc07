import {
  type ArticleFields,
  checkLimits,
  type FieldName,
  fieldNames,
  limits,
  splitTags,
} from "../fields";
import { isOverlap, mergeLines, type Overlap, type Part, uncontested } from "./lines";
import type { Versions } from "./stretches";

/** Each field as merged so far. All but the body are one part of one line. */
export type Merge = Record<FieldName, Part[]>;

/** An overlap, and where it is. */
export interface Passage {
  /** The same for as long as both versions of the passage are. */
  key: string;
  field: FieldName;
  overlap: Overlap;
  /** The last line of merged text above it, if there is one. */
  after: string | undefined;
}

/** Nobody would answer more than this many, and drawing them would hold the page up. */
const passageLimit = 50;

function mergeValue(lines: Versions<string[]>): Part {
  return uncontested(lines) ?? { mine: lines.mine, theirs: lines.theirs };
}

/** A tag that either writer added is in, and one that either removed is out. */
function mergeTagSets({ base, mine, theirs }: Versions<string[]>): string[] {
  const isKept = (tag: string): boolean =>
    !base.includes(tag) || (mine.includes(tag) && theirs.includes(tag));
  return [...new Set([...theirs, ...mine])].filter(isKept);
}

function mergeTags(tags: Versions<string[]>): Part {
  const merged = uncontested(tags) ?? mergeTagSets(tags);
  if (merged.length <= limits.tags) return [merged.join(", ")];
  return { mine: [tags.mine.join(", ")], theirs: [tags.theirs.join(", ")] };
}

/** Merges field by field. Gives undefined if the bodies cannot be merged within the limits. */
export function mergeArticle({ base, mine, theirs }: Versions<ArticleFields>): Merge | undefined {
  const versionsOf = (field: FieldName, split: (text: string) => string[]): Versions<string[]> => ({
    base: split(base[field]),
    mine: split(mine[field]),
    theirs: split(theirs[field]),
  });
  const body = mergeLines(versionsOf("body", (text) => text.split("\n")));
  if (!body || body.filter(isOverlap).length > passageLimit) return undefined;

  const merge = {
    title: [mergeValue(versionsOf("title", (text) => [text]))],
    body,
    status: [mergeValue(versionsOf("status", (text) => [text]))],
    tags: [mergeTags(versionsOf("tags", splitTags))],
  };
  // Two bodies within the limit can add up to one past it.
  return checkLimits(settle(merge, () => [])).body ? undefined : merge;
}

/** What the writer has to decide, in the order of the form. */
export function passagesOf(merge: Merge): Passage[] {
  const passages: Passage[] = [];
  for (const field of fieldNames) {
    let after: string | undefined;
    for (const part of merge[field]) {
      if (isOverlap(part)) {
        let key = JSON.stringify([field, part.mine, part.theirs]);
        while (passages.some((earlier) => earlier.key === key)) key = `+${key}`;
        passages.push({ key, field, overlap: part, after });
        after = undefined;
      } else {
        after = part.findLast((line) => line.trim()) ?? after;
      }
    }
  }
  return passages;
}

/** The merged fields, with the lines that `choose` gives in place of each overlap. */
export function settle(merge: Merge, choose: (overlap: Overlap) => string[]): ArticleFields {
  const text = (field: FieldName): string =>
    merge[field].flatMap((part) => (isOverlap(part) ? choose(part) : part)).join("\n");
  return { title: text("title"), body: text("body"), status: text("status"), tags: text("tags") };
}
