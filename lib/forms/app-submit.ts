// A save that the app runs by itself. The form only listens, and changes nothing of how it goes.
import { redirectOf } from "@/lib/drafts";
import { faultOfError } from "./core/failure";
import { type Reply, replyOf } from "./core/reply";
import type { Requests } from "./requests";
import type { FormStore } from "./store";

/**
 * `returned` is what the app's handler gave, and `passed` tells whether its form library let the
 * submit through. A rejection stays the app's own: it is passed on.
 */
export async function followSubmit<Values extends object, Result>(
  { store, requests }: { store: FormStore<Values, Result>; requests: Requests<Values, Result> },
  { returned, passed }: { returned?: unknown; passed?: Promise<boolean> },
  onReply: (reply: Reply<Result>) => void,
): Promise<void> {
  let result: Result;
  try {
    result = (await returned) as Result;
  } catch (error) {
    const to = redirectOf(error);
    const fault = faultOfError(error, navigator.onLine);
    onReply(to ? requests.replyOfRedirect(to) : { verdict: "failed", fault });
    throw error;
  }

  const isRefused = (await passed) === false;
  if (isRefused) onReply({ verdict: "failed", fault: { kind: "invalid" } });
  else if (result === undefined) onReply({ verdict: "unknown" });
  else onReply(replyOf(result, "unknown", store.options.readResult));
}
