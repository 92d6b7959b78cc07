// A save by the form's `action`.
import { redirectOf } from "@/lib/drafts";
import { faultOfError } from "./core/failure";
import { type Reply, replyOf } from "./core/reply";
import type { Save } from "./core/state";
import type { Requests } from "./requests";
import type { FormStore } from "./store";
import type { Transitions } from "./use-transitions";

export interface Caller<Values extends object, Result> {
  store: FormStore<Values, Result>;
  requests: Requests<Values, Result>;
  transitions: Transitions;
  /** Resolves when the user has agreed to leave, which must not wait for the save. */
  leaving: () => Promise<void>;
}

type Return<Result> = { result: Result; isAtOnce: boolean } | { error: unknown };

/** Far more than an action passes through that waits for no request and no timer. */
const mostMicrotasks = 2000;

/**
 * Whether the promise settles within the present task. A later task cannot tell: after a click,
 * the browser may run a quick reply ahead of it.
 */
async function settlesAtOnce(promise: Promise<unknown>): Promise<boolean> {
  let isSettled = false;
  Promise.allSettled([promise]).then(() => {
    isSettled = true;
  });
  for (let count = 0; !isSettled && count < mostMicrotasks; count++) await undefined;
  return isSettled;
}

async function call<Result>(action: () => unknown): Promise<Return<Result>> {
  try {
    const running = Promise.resolve(action());
    const isAtOnce = await settlesAtOnce(running);
    return { result: (await running) as Result, isAtOnce };
  } catch (error) {
    return { error };
  }
}

/** An action that gives nothing, and at once, may only have started the work. */
const mayGoOn = (returned: Return<unknown>): boolean =>
  "result" in returned && returned.result === undefined && returned.isAtOnce;

async function replyOfError<Values extends object, Result>(
  { requests }: Caller<Values, Result>,
  id: number,
  cause: unknown,
): Promise<Reply<Result>> {
  const to = redirectOf(cause);
  if (to) return requests.replyOfRedirect(to);
  const known = await requests.faultOf(id);
  const fault = known ? { ...known, cause } : faultOfError(cause, navigator.onLine);
  if (fault.kind === "crashed") console.error(cause);
  return { verdict: "failed", evidence: "throw", fault };
}

/** The same state as before may be that of an earlier save, so it can only stand for a failure. */
function replyOfState<Values extends object, Result>(
  { store, transitions }: Caller<Values, Result>,
  before: unknown,
): Reply<Result> {
  const { options } = store;
  if (!("actionState" in options)) return { verdict: "unknown" };
  const state = options.actionState as Result;
  const reply = replyOf(state, "unknown", options.readResult);
  const isNew = state !== before || (state === true && transitions.isDispatcher(options.action));
  return isNew || reply.verdict === "failed" ? reply : { verdict: "unknown" };
}

/** Calls the action, and gives its reply to `onReply`. */
export async function callAction<Values extends object, Result>(
  caller: Caller<Values, Result>,
  save: Save<Values, Result>,
  data: FormData,
  onReply: (reply: Reply<Result>) => void,
): Promise<void> {
  const { store, requests, transitions } = caller;
  const { action, actionState, readResult } = store.options;
  const requestsBefore = requests.count;

  async function run(): Promise<Return<Result>> {
    const returned = await call<Result>(() => action?.(data));
    if (mayGoOn(returned)) return returned;
    if ("result" in returned) {
      // After a redirect that was held back, the result is none of the action's.
      const isJudged = store.state.save?.verdict !== "unknown";
      onReply(isJudged ? { verdict: "unknown" } : replyOf(returned.result, "likely", readResult));
      return returned;
    }
    const reply = await replyOfError(caller, save.id, returned.error);
    const follows = reply.verdict === "likely" && requests.mayFollow(save);
    onReply(reply);
    // Next's own boundary finishes a redirect.
    if (follows) transitions.start(() => Promise.reject(returned.error));
    return returned;
  }

  let running: Promise<Return<Result>> | undefined;
  const transition = transitions.watch(() => {
    running = run();
    // `useFormStatus` follows this transition, but React holds every navigation behind it.
    if (save.trigger !== "submit") return undefined;
    return Promise.race([running, caller.leaving()]).then(() => {});
  });
  if (!running || !mayGoOn(await running)) return;

  store.dispatch({ type: "handedOver", id: save.id });
  const { hasWaited } = await transition;
  const hasGoneOn = hasWaited || save.by === "app" || requests.count > requestsBefore;
  onReply(
    hasGoneOn
      ? replyOfState(caller, actionState)
      : replyOf(undefined as Result, "likely", undefined),
  );
}
