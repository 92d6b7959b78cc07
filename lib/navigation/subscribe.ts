import { observers } from "./store/machine";

/** For `useSyncExternalStore`. React hears later, as the store can change while it renders. */
export function subscribe(onChange: () => void): () => void {
  const observer = (): void => queueMicrotask(onChange);
  observers.add(observer);
  return () => observers.delete(observer);
}
