import { useRouter } from "next/navigation";
import { useLayoutEffect, useRef } from "react";

/**
 * Returns a function that has the next page refreshed, once this one is left. That drops the pages
 * that the browser keeps for Back, where refreshing this page would take it from the user: its
 * article is gone, or there has been a release and Next would reload it.
 */
export function useRefreshOnLeaving(): () => void {
  const { refresh } = useRouter();
  const isDue = useRef(false);
  useLayoutEffect(
    () => () => {
      if (isDue.current) refresh();
      isDue.current = false;
    },
    [refresh],
  );
  return () => {
    isDue.current = true;
  };
}
