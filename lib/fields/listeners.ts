import type { Change, Source } from "./source";

export interface Listeners extends Pick<Source, "subscribe"> {
  emit: (change: Change) => void;
}

export function createListeners(): Listeners {
  const listeners = new Set<(change: Change) => void>();
  return {
    emit(change) {
      for (const listener of listeners) listener(change);
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
