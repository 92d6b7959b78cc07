// `useActionState`'s action returns at once, and so do others that only start a save. What they have
// started shows as a transition that stays pending.
import { useActionState, useDeferredValue, useEffect, useState, useTransition } from "react";

export interface Transitions {
  /** A plain transition of this form's. What `run` throws goes to the nearest error boundary. */
  start: (run: () => void | Promise<void>) => void;
  /** The same, which also tells when it has committed, and whether it had to wait for that. */
  watch: (run: () => void | Promise<void>) => Promise<{ hasWaited: boolean }>;
  /** Whether this is the action that `useActionState` returns. */
  isDispatcher: (action: unknown) => boolean;
}

interface Watch {
  noteWait: () => void;
  end: () => void;
}

export function useTransitions(): Transitions {
  const [, start] = useTransition();
  const [started, setStarted] = useState<Watch>();
  const [committed, setCommitted] = useState<Watch>();
  // React renders a deferred value after any transition that is ready, and before one that is not.
  const deferred = useDeferredValue(started);
  useEffect(() => {
    if (deferred && deferred !== committed) deferred.noteWait();
    committed?.end();
  }, [deferred, committed]);
  // A form that goes away sees no commit.
  useEffect(() => started?.end, [started]);

  // All of that hook's actions are one function of React's, bound.
  const [, dispatcher] = useActionState(() => undefined, undefined);

  const [transitions] = useState<Transitions>({
    start,
    watch: (run) =>
      new Promise((resolve) => {
        const outcome = { hasWaited: false };
        const watch: Watch = {
          noteWait() {
            outcome.hasWaited = true;
          },
          end: () => resolve(outcome),
        };
        setStarted(watch);
        start(() => {
          setCommitted(watch);
          return run();
        });
      }),
    isDispatcher: (action) =>
      action instanceof Function &&
      action.name === dispatcher.name &&
      action.length === dispatcher.length,
  });
  return transitions;
}
