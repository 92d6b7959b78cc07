// Ties the app's requests to the submit whose text they carry.
import { wordsIn } from "@/lib/fields";

export interface Submit {
  /** For each field that was typed in: the words that are new in it. */
  words: () => string[][];
  /** How much of it has yet to end: its handler, its library's submit, its tracked work. */
  running: number;
  tie: (work: Promise<unknown>) => void;
}

/** The submits that are running or have no verdict, the latest last. */
export const submits: Set<Submit> = new Set();

/** A payload may be a request's body. In JSON, the `n` of a line break would join the next word. */
function contentOf(payload: unknown): unknown {
  if (payload instanceof FormData || payload instanceof URLSearchParams)
    return [...payload.values()];
  return typeof payload === "string" ? payload.replace(/\\[nrt]/g, " ") : payload;
}

function submitOf(payload: unknown): Submit | undefined {
  const all = [...submits];
  const [first, second] = all.filter(({ running }) => running > 0);
  const onlyRunning = second ? undefined : first;
  if (payload === undefined) return onlyRunning;

  const sent = new Set(wordsIn(contentOf(payload)));
  const shareOf = (typed: string[]) => typed.filter((word) => sent.has(word)).length / typed.length;
  const shares = all.map(({ words }) => Math.max(0, ...words().map(shareOf)));
  const best = Math.max(...shares);
  if (best > 0.5) return all[shares.lastIndexOf(best)];
  // A choice has no words to go by, and a number may be sent in cents or as a date.
  return /\p{L}/u.test(onlyRunning?.words().join() ?? "") ? undefined : onlyRunning;
}

/**
 * Ties work to the submit whose text `payload` carries, or with no payload to the one that is running.
 * It gives the work as a promise: a query builder would send its request again at each `then`.
 */
export function trackSave<Result>(work: PromiseLike<Result>, payload?: unknown): Promise<Result> {
  const promise = Promise.resolve(work);
  if (submits.size > 0) submitOf(payload)?.tie(promise);
  return promise;
}

type MutationAction = { type: string; variables?: unknown; data?: unknown; error?: unknown };
type MutationEvent = {
  mutation?: { options?: { meta?: Record<string, unknown> } };
  action?: MutationAction;
};

/** The part of TanStack Query's `QueryClient` that is in use here. */
export interface MutationClient {
  getMutationCache(): { subscribe(listener: (event: MutationEvent) => void): () => void };
}

/** Tracks each mutation of a TanStack Query client, and so of tRPC, until the result is called. */
export function trackMutations(queryClient: MutationClient): () => void {
  const pending = new WeakMap<object, (action: MutationAction) => void>();
  return queryClient.getMutationCache().subscribe(({ mutation, action }) => {
    if (!mutation || !action || mutation.options?.meta?.save === false) return;
    if (pending.has(mutation)) return pending.get(mutation)?.(action);
    if (action.type !== "pending") return;
    const outcome = new Promise((resolve, reject) => {
      pending.set(mutation, ({ type, data, error }) => {
        if (type === "success") resolve(data);
        else if (type === "error") reject(error);
      });
    });
    // The failure is the mutation's to report.
    trackSave(outcome, action.variables ?? null).catch(() => {});
  });
}
