import { type ArticleFields, type FieldName, fieldNames } from "../fields";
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

/** What the writer typed for passages other than these, by their keys. */
export function strandedTexts(passages: Passage[], picks: Picks): { key: string; text: string }[] {
  return Object.entries(picks).flatMap(([key, pick]) =>
    typeof pick === "object" && !passages.some((passage) => passage.key === key)
      ? { key, text: pick.typed }
      : [],
  );
}

/** For where no passage is shown: the other picks would count unseen. */
export function typedOnly(picks: Picks): Picks {
  return Object.fromEntries(Object.entries(picks).filter(([, pick]) => typeof pick === "object"));
}

/** The field and the writer's own lines that a passage's key names. A draft's may be damaged. */
export function placeOf(key: string): { field: FieldName; mine: string[] } {
  try {
    const [field, mine] = JSON.parse(key.replace(/^\++/, ""));
    if (fieldNames.includes(field)) return { field, mine: [...mine] };
  } catch {
    // It names no place.
  }
  return { field: "body", mine: [] };
}

/** The writer's own version, with each typed passage in its place, or else at the body's end. */
export function withTyped(fields: ArticleFields, picks: Picks): ArticleFields {
  const result = { ...fields };
  for (const { key, text } of strandedTexts([], picks)) {
    const { field, mine } = placeOf(key);
    const lines = result[field].split("\n");
    const at = lines.findIndex((_, start) => mine.every((line, n) => lines[start + n] === line));
    if (mine.length > 0 && at >= 0) {
      result[field] = lines.toSpliced(at, mine.length, ...(text ? [text] : [])).join("\n");
    } else if (text) result.body += `\n${text}`;
  }
  return result;
}

/** The merged fields, unless a passage has no pick or typed text has no passage. */
export function applyPicks(merge: Merge, picks: Picks): ArticleFields | undefined {
  const passages = passagesOf(merge);
  if (strandedTexts(passages, picks).some(({ text }) => text)) return undefined;
  const chosen = new Map<Overlap, string[]>();
  for (const { key, overlap } of passages) {
    const pick = picks[key];
    if (!pick) return undefined;
    chosen.set(overlap, pickedLines(overlap, pick));
  }
  return settle(merge, (overlap) => chosen.get(overlap) ?? []);
}
