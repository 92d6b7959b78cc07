// Work that the app ties to the submit that is running. Its outcome is that save's verdict.
import { nextTask } from "@/lib/fields";

/** The work of the submits that are running, the latest last. */
const running: TiedWork[] = [];

/** A callback may have sent the browser to another page, which leaves this one no further task. */
function nextTaskOrUnload(): Promise<unknown> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    addEventListener("pagehide", resolve, { signal: listening.signal });
    nextTask().then(resolve);
  }).finally(() => listening.abort());
}

export class TiedWork {
  private readonly promises: Promise<PromiseSettledResult<unknown>[]>[] = [];

  /** Whatever is tracked from now on is this submit's. */
  constructor() {
    running.push(this);
  }

  get isEmpty(): boolean {
    return this.promises.length === 0;
  }

  tie(promise: PromiseLike<unknown>): void {
    this.promises.push(Promise.allSettled([promise]));
  }

  /** Nothing more is tied to it. */
  close(): void {
    if (running.includes(this)) running.splice(running.indexOf(this), 1);
  }

  /** Waits for all of it, and for what its end sets off, as an upload does the save that needs it. */
  async outcomes(): Promise<PromiseSettledResult<unknown>[]> {
    const outcomes: PromiseSettledResult<unknown>[] = [];
    for (const promise of this.promises) {
      outcomes.push(...(await promise));
      await nextTaskOrUnload();
    }
    this.close();
    return outcomes;
  }
}

/**
 * Returns the promise, and ties it to the submit that is running. Its rejection, or a result that
 * says so, fails that save, and anything else confirms it. With no submit running, it does nothing.
 */
export function trackSave<Work extends PromiseLike<unknown>>(promise: Work): Work {
  running.at(-1)?.tie(promise);
  return promise;
}

interface MutationEvent {
  type: string;
  mutation?: object;
  action?: { type: string; data?: unknown; error?: unknown };
}

/** The part of TanStack Query's `QueryClient` that is in use here. */
export interface MutationClient {
  getMutationCache(): { subscribe(listener: (event: MutationEvent) => void): () => void };
}

/** Tracks each mutation of a TanStack Query client, and so of tRPC, until the result is called. */
export function trackMutations(queryClient: MutationClient): () => void {
  const pending = new WeakMap<object, (action: NonNullable<MutationEvent["action"]>) => void>();
  return queryClient.getMutationCache().subscribe(({ type, mutation, action }) => {
    if (!mutation) return;
    if (action) pending.get(mutation)?.(action);
    if (type !== "added" || running.length === 0) return;
    const outcome = new Promise((resolve, reject) => {
      pending.set(mutation, ({ type, data, error }) => {
        if (type === "success") resolve(data);
        else if (type === "error") reject(error);
      });
    });
    trackSave(outcome);
  });
}
