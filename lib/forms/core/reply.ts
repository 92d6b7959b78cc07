import { type ReadResult, readWith } from "@/lib/drafts";
import { type Fault, faultOfResult } from "./failure";
import type { Evidence } from "./state";

/** What one answer says of a save. */
export type Reply<Result> =
  | { verdict: "failed"; evidence: Evidence; fault: Fault<Result> }
  | { verdict: "confirmed" | "likely"; evidence: Evidence; result?: Result }
  | { verdict: "unknown"; result?: Result };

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
  if (said === undefined) return { verdict: silence, evidence: "return", result };
  if (said === true) return { verdict: "confirmed", evidence: "result", result };
  const fault = faultOfResult(result);
  return {
    verdict: "failed",
    evidence: "result",
    fault: said ? { ...fault, reason: said } : fault,
  };
}
