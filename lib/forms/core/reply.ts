import { type ReadResult, readWith } from "@/lib/drafts";
import { type Fault, faultOfResult } from "./failure";

/** What one answer says of a save. */
export type Reply<Result> =
  | { verdict: "failed"; fault: Fault<Result> }
  | { verdict: "confirmed" | "likely" | "unknown"; result?: Result };

/**
 * `silence` is the verdict on a result that says neither: a plain action that returns has
 * probably worked, but an app's own submit may only have begun.
 */
export function replyOf<Result>(
  result: Result,
  silence: "likely" | "unknown",
  read?: ReadResult<Result>,
): Reply<Result> {
  const said = readWith(read, result);
  if (said === undefined) return { verdict: silence, result };
  if (said === true) return { verdict: "confirmed", result };
  const fault = faultOfResult(result);
  return { verdict: "failed", fault: said ? { ...fault, reason: said } : fault };
}
