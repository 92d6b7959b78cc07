import { useCallback, useSyncExternalStore } from "react";

interface Source {
  subscribe(listener: () => void): () => void;
}

/** Renders again when `read()` gives something else after an emission of either signal. */
export function useSignal<T>(read: () => T, onServer: T, signal: Source, other?: Source): T {
  const subscribe = useCallback(
    (onChange: () => void) => {
      // React hears later, as a signal can be emitted while it renders.
      const listener = (): void => queueMicrotask(onChange);
      const subscriptions = [signal.subscribe(listener), other?.subscribe(listener)];
      return () => {
        for (const unsubscribe of subscriptions) unsubscribe?.();
      };
    },
    [signal, other],
  );
  return useSyncExternalStore(subscribe, read, () => onServer);
}
