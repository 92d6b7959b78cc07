// A word confirms a save. So do two signs that agree. One sign makes it likely. Pure.
import type { Verdict } from "@/lib/drafts/internal";
import type { Fault } from "./failure";
import type { Submit } from "./tracking";
import type { SaveTrigger } from "./types";

/** What the app does after a good save, and may do after a failure too. */
export type Sign = (typeof moves)[number] | "refresh" | "redirect" | "return" | "overlap";
/** How the app says that a save has worked. */
export type Word = "result" | "markSaved" | "reset";

/** The second signs: with these the app moves on from the text. */
const moves = ["navigation", "removed", "emptied", "record"] as const;

/** One submit, and all that has been heard of it. */
export interface Save extends Submit {
  id: number;
  trigger: SaveTrigger;
  /** Who runs it, and tells the user of a failure. The form may never see an app's result. */
  by: "form" | "app";
  /** Whether the form has called its `action` for it. */
  isByAction?: boolean;
  result?: unknown;

  /** The handler's own word, which wins over anything else. */
  word?: Word;
  failed?: Fault;
  /** Tracked work, or the form library, says that it has failed. */
  workFailed?: Fault;
  /** A Server Action's request has failed. Work that retries it may still end well. */
  requestFailed?: Fault;
  /** The first sign: tracked work has ended with no failure. */
  hasWorked?: boolean;
  signs: Sign[];

  /** What the user has done since. What the app does after that is no sign. */
  hasTyped?: boolean;
  hasPressed?: boolean;
  /** Whether the user has set out for another page meanwhile. */
  isLeaving?: boolean;
  /** Whether the user has let go of its text, so that a failure need not bring that back. */
  isAbandoned?: boolean;

  /** What the ledger has been told. */
  verdict?: Verdict;
  /** Whether a `markSaved()` has been taken for it, and whether `onSaved` has been called. */
  isMarked?: boolean;
  isReported?: boolean;
}

export function failureOf(save: Save): Fault | undefined {
  if (save.failed || save.word || save.running > 0) return save.failed;
  // A form library calls any submit that throws unsuccessful, and a redirect throws.
  if (save.workFailed?.source === "validation" && save.signs.includes("redirect")) return undefined;
  return save.workFailed ?? (save.hasWorked ? undefined : save.requestFailed);
}

/** None while it is unknown. */
export function verdictOf(save: Save): Verdict | undefined {
  const { word, running, hasWorked, signs, workFailed, requestFailed } = save;
  if (failureOf(save)) return "failed";
  if (word) return "confirmed";
  const hasMovedOn = moves.some((sign) => signs.includes(sign));
  // While anything runs, no sign deletes text. Only one that cannot wait ends the question.
  if (running > 0) {
    const isUrgent = hasMovedOn || signs.includes("redirect") || signs.includes("overlap");
    return isUrgent && !workFailed && !requestFailed ? "likely" : undefined;
  }
  if (hasWorked && hasMovedOn) return "confirmed";
  return hasWorked || signs.length > 0 ? "likely" : undefined;
}

export const isFinal = ({ verdict }: Save): boolean =>
  verdict === "confirmed" || verdict === "failed";

export const hasWorked = ({ verdict }: Save): boolean =>
  verdict === "confirmed" || verdict === "likely";

/** A sign ends the question, but it is no proof. Only a plain action's end is called "Saved". */
export function saysSaved({ verdict, by, signs }: Save): boolean {
  const hasEnded = signs.includes("return") || signs.includes("redirect");
  return verdict === "confirmed" || (verdict === "likely" && by === "form" && hasEnded);
}
