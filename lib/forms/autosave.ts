import { type Fields, type FormTracker, sameFields } from "@/lib/drafts/toolkit";
import type { Fault } from "./failure";

/** The browser sends no event when a server, or a network that was never "offline", comes back. */
const retryDelay = 10_000;

/** Saves after each pause in editing, until the result is called. */
export function startAutosave(
  pause: number,
  tracker: FormTracker,
  save: () => Promise<Fault<unknown> | undefined>,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let retryTimer: ReturnType<typeof setTimeout> | undefined;
  /** What was last refused, which is not worth sending again. */
  let failed: Fields | undefined;
  let isSaving = false;
  let isStopped = false;

  async function run(): Promise<void> {
    timer = undefined;
    if (isSaving || isStopped || !tracker.isDirty()) return;
    if (tracker.isPinned()) return schedule();
    const sent = tracker.read();
    if (failed && sameFields(failed, sent)) return;

    clearTimeout(retryTimer);
    isSaving = true;
    const fault = await save();
    isSaving = false;
    failed = fault && sent;
    if (isStopped) return;
    if (fault?.kind === "unreachable") retryTimer = setTimeout(retry, retryDelay);
    schedule();
  }

  function schedule(): void {
    timer ??= setTimeout(run, pause);
  }

  function retry(): void {
    failed = undefined;
    clearTimeout(timer);
    run();
  }

  const unsubscribe = tracker.subscribe(({ typed }) => {
    if (typed) {
      clearTimeout(timer);
      timer = undefined;
    }
    schedule();
  });
  const listening = new AbortController();
  addEventListener("online", retry, { signal: listening.signal });
  // Someone who comes back from another tab may have signed in there.
  addEventListener("focus", () => failed && retry(), { signal: listening.signal });
  schedule();

  return () => {
    isStopped = true;
    unsubscribe();
    listening.abort();
    clearTimeout(timer);
    clearTimeout(retryTimer);
  };
}
