"use client";

import { navigate } from "./history/navigate";
import { readSlot } from "./history/record";
import { until } from "./store/machine";
import { samePage } from "./store/page";
import type { NavigateResult, ReturnTo } from "./types";
import { useHistoryEntries } from "./use-history-entries";
import { shown } from "./watchers/position";
import { bridge } from "./watchers/transition";

/** The browser restores the scroll at once, when a page that is still loading is too short. */
function restoreScroll(top = 0): void {
  const stop = (): void => resize.disconnect();
  const resize = new ResizeObserver(() => {
    scrollTo({ top, behavior: "instant" });
    if (scrollY > top - 1) stop();
  });
  resize.observe(document.body);
  until((moved) => moved).then(stop);
  for (const action of ["pointerdown", "keydown", "wheel"]) {
    addEventListener(action, stop, { capture: true, once: true });
  }
}

const hasPath = ({ origin, pathname }: URL, path: string): boolean =>
  samePage(origin + pathname, origin + bridge.basePath + path);

/**
 * The way back to the latest earlier entry that matches, else to `fallback`.
 * A string matches a pathname, given without `basePath`, whatever its query.
 */
export function useReturnTo(match: string | ((url: URL) => boolean), fallback: string): ReturnTo {
  const { entries, index } = useHistoryEntries();
  const found = entries.findLastIndex(
    ({ url }, at) => at < index && (typeof match === "string" ? hasPath(url, match) : match(url)),
  );
  const url = entries[found]?.url;

  function go(): NavigateResult {
    if (!url) return navigate(fallback, { replace: true });
    const slot = readSlot(shown.index + found - index);
    const result = navigate(found - index);
    result.committed.then(
      () => slot?.key === shown.key && restoreScroll(slot.top),
      () => {},
    );
    return result;
  }

  return {
    href: url
      ? (url.pathname.slice(bridge.basePath.length) || "/") + url.search + url.hash
      : fallback,
    onNavigate(event) {
      if (!url) return;
      event.preventDefault();
      go();
    },
    go,
  };
}
