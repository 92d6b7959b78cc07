import type { DraftProblem } from "./types";

/** What to tell the user about each problem. */
export const draftProblemMessages: Record<DraftProblem, string> = {
  blocked: "Drafts are off: this browser blocks storage. Save to keep your text.",
  full: "Drafts are off: this browser’s storage is full. Save to keep your text.",
  damaged: "An earlier draft is damaged and cannot be restored. New text is kept as usual.",
};

const units: [Intl.RelativeTimeFormatUnit, number][] = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
];

/** A draft's age in a language's words. Undefined while it is under a minute. */
export function draftAgeIn(
  locale: string,
  savedAt: Date,
  now: number = Date.now(),
): string | undefined {
  const age = now - savedAt.getTime();
  const [unit, length] = units.find(([, length]) => age >= length) ?? [];
  if (!unit || !length) return undefined;
  return new Intl.RelativeTimeFormat(locale).format(-Math.floor(age / length), unit);
}

/** A draft's age in English words, such as "5 minutes ago". */
export function draftAge(savedAt: Date, now: number = Date.now()): string {
  return draftAgeIn("en", savedAt, now) ?? "less than a minute ago";
}
