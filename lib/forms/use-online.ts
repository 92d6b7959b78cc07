import { useSyncExternalStore } from "react";

function subscribe(listener: () => void): () => void {
  const listening = new AbortController();
  for (const type of ["online", "offline"]) {
    addEventListener(type, listener, { signal: listening.signal });
  }
  return () => listening.abort();
}

export const useOnline = (): boolean =>
  useSyncExternalStore(
    subscribe,
    () => navigator.onLine,
    () => true,
  );
