import { useLayoutEffect, useRef } from "react";

/**
 * Calls the latest `callback`, unless the page has been left. For navigating after an `await`:
 * a slow reply must not move someone who has gone elsewhere.
 */
export function useWhileShown<Args extends unknown[]>(
  callback: (...args: Args) => unknown,
): (...args: Args) => void {
  const latest = useRef<typeof callback>(undefined);
  useLayoutEffect(() => {
    latest.current = callback;
    return () => {
      latest.current = undefined;
    };
  });
  return (...args) => void latest.current?.(...args);
}
