import type { ArticleFields } from "../fields";
import { type Merge, type Passage, passagesOf, settle } from "./article";
import type { Overlap } from "./lines";

/** What the writer wants in place of an overlap. */
export type PassagePick = "mine" | "theirs" | "both" | { typed: string };

/** By the key of their passage. */
export type Picks = Partial<Record<string, PassagePick>>;

export function isPick(value: unknown): value is PassagePick {
  if (typeof value === "string") return ["mine", "theirs", "both"].includes(value);
  return value instanceof Object && "typed" in value && typeof value.typed === "string";
}

export function pickedLines({ mine, theirs }: Overlap, pick: PassagePick): string[] {
  if (typeof pick === "object") return pick.typed === "" ? [] : pick.typed.split("\n");
  return { mine, theirs, both: [...theirs, ...mine] }[pick];
}

/** What the writer typed for passages that have changed since. */
export function strandedTexts(passages: Passage[], picks: Picks): string[] {
  return Object.entries(picks).flatMap(([key, pick]) =>
    typeof pick === "object" && pick.typed && !passages.some((passage) => passage.key === key)
      ? pick.typed
      : [],
  );
}

/** The merged fields, unless a passage has no pick or typed text has no passage. */
export function applyPicks(merge: Merge, picks: Picks): ArticleFields | undefined {
  const passages = passagesOf(merge);
  if (strandedTexts(passages, picks).length > 0) return undefined;
  const chosen = new Map<Overlap, string[]>();
  for (const { key, overlap } of passages) {
    const pick = picks[key];
    if (!pick) return undefined;
    chosen.set(overlap, pickedLines(overlap, pick));
  }
  return settle(merge, (overlap) => chosen.get(overlap) ?? []);
}
