// A save that the app runs by itself. The form only listens, and changes nothing of how it goes.
import { redirectOf } from "@/lib/drafts";
import { faultOfError } from "./core/failure";
import { type Reply, replyOf } from "./core/reply";
import type { Requests } from "./requests";
import type { FormStore } from "./store";
import type { TiedWork } from "./tracking";

interface Listener<Values extends object, Result> {
  store: FormStore<Values, Result>;
  requests: Requests<Values, Result>;
}

function replyOfError<Values extends object, Result>(
  { requests }: Listener<Values, Result>,
  error: unknown,
): Reply<Result> {
  const to = redirectOf(error);
  if (to) return requests.replyOfRedirect(to);
  return { verdict: "failed", evidence: "throw", fault: faultOfError(error, navigator.onLine) };
}

/**
 * `returned` is what the app's handler gave, and `passed` tells whether its form library let the
 * submit through. A rejection stays the app's own: it is passed on.
 */
export async function followSubmit<Values extends object, Result>(
  listener: Listener<Values, Result>,
  { returned, passed }: { returned?: unknown; passed?: Promise<boolean> },
  onReply: (reply: Reply<Result>) => void,
): Promise<void> {
  let result: Result;
  try {
    result = (await returned) as Result;
  } catch (error) {
    onReply(replyOfError(listener, error));
    throw error;
  }

  const isRefused = (await passed) === false;
  if (isRefused) onReply({ verdict: "failed", evidence: "validation", fault: { kind: "invalid" } });
  else if (result === undefined) onReply({ verdict: "unknown" });
  else onReply(replyOf(result, "unknown", listener.store.options.readResult));
}

/** The verdict of the work that is tied to a save, once all of it has ended. `own` is the handler's. */
export async function replyOfWork<Values extends object, Result>(
  listener: Listener<Values, Result>,
  work: TiedWork,
  own: Reply<Result> & { result?: Result },
): Promise<Reply<Result>> {
  const replies = (await work.outcomes()).map((outcome) =>
    outcome.status === "rejected"
      ? replyOfError(listener, outcome.reason)
      : replyOf(outcome.value as Result, "likely", listener.store.options.readResult),
  );
  const failure = replies.find((reply) => reply.verdict === "failed");
  if (failure?.verdict === "failed") return { ...failure, evidence: "tracked" };
  // A redirect may lead to an error page.
  const redirect = replies.find(
    (reply) => reply.verdict === "likely" && reply.evidence === "redirect",
  );
  return redirect ?? { verdict: "confirmed", evidence: "tracked", result: own.result };
}
