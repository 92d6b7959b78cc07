import type { ArticleFields } from "../fields";
import { type Merge, type Passage, settle } from "./article";
import type { Overlap } from "./lines";

/** What the writer wants in place of an overlap. */
export type Pick = "mine" | "theirs" | "both" | { typed: string };

/** By the key of their passage. */
export type Picks = Partial<Record<string, Pick>>;

export function pickedLines({ mine, theirs }: Overlap, pick: Pick): string[] {
  if (typeof pick === "object") return pick.typed === "" ? [] : pick.typed.split("\n");
  return { mine, theirs, both: [...theirs, ...mine] }[pick];
}

/** The merged fields, once each passage has its pick. */
export function applyPicks(
  merge: Merge,
  passages: Passage[],
  picks: Picks,
): ArticleFields | undefined {
  const chosen = new Map<Overlap, string[]>();
  for (const { key, overlap } of passages) {
    const pick = picks[key];
    if (!pick) return undefined;
    chosen.set(overlap, pickedLines(overlap, pick));
  }
  return settle(merge, (overlap) => chosen.get(overlap) ?? []);
}
