// How the hooks bind the store to React.
import { type RefObject, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from "react";
import { observers } from "./store/machine";

/** React hears later, as the store can change while it renders. */
function subscribe(onChange: () => void): () => void {
  const observer = (): void => queueMicrotask(onChange);
  observers.add(observer);
  return () => observers.delete(observer);
}

export const useStore = <T>(read: () => T, onServer: T): T =>
  useSyncExternalStore(subscribe, read, () => onServer);

/** Keeps the latest `value` in `members` while the component is shown, and reports each change. */
export function useMembership<T>(members: Set<RefObject<T>>, value: T, changed: () => void): void {
  const member = useRef(value);

  useLayoutEffect(() => {
    member.current = value;
    changed();
  });

  // A passive effect: it ends when Next hides the page, but not when Suspense does.
  useEffect(() => {
    members.add(member);
    changed();
    return () => {
      members.delete(member);
      changed();
    };
  }, [members, changed]);
}
