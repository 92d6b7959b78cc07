"use client";

import * as position from "../browser/position";
import { scrollWhenReady } from "../browser/scroll";
import * as visits from "../browser/visits";
import { samePage } from "../core/page";
import { navigate } from "../navigate";
import * as basePath from "../next/base-path";
import { store } from "../tab";
import type { NavigateResult, ReturnTo } from "../types";
import { useHistoryEntries } from "./use-history-entries";
import { useNavigationEvents } from "./use-navigation-events";
import { useSignal } from "./use-signal";

function hasPath({ origin, pathname }: URL, path: string): boolean {
  return samePage(origin + pathname, basePath.resolve(path));
}

/** The browser restores the scroll at once, when a page that is still loading is too short. */
function restoreScroll(): void {
  const visit = visits.at(position.shown.index);
  if (visit?.key !== position.shown.key || visit.top === undefined) return;
  const scrolling = scrollWhenReady(document.documentElement, { top: visit.top });
  store.moved.next().then(() => scrolling.abort());
}

function returnBy(delta: number): NavigateResult {
  const result = navigate(delta);
  result.committed.then(restoreScroll, () => {});
  return result;
}

/**
 * The way back to the latest earlier entry that matches, else to `fallback`.
 * A string matches a pathname, given without `basePath`, whatever its query.
 */
export function useReturnTo(match: string | ((url: URL) => boolean), fallback: string): ReturnTo {
  "use no memo";
  const { entries, index } = useHistoryEntries();
  useSignal(() => basePath.prefix, "", basePath.learned);
  const isMatch = (url: URL): boolean =>
    typeof match === "string" ? hasPath(url, match) : Boolean(match(url));
  const found = entries.map(({ url }, at) => at < index && isMatch(url)).lastIndexOf(true);
  const url = entries[found]?.url;
  useNavigationEvents({
    // The browser's own Back is a way back too.
    onComplete: ({ type, to }) => type === "traverse" && to && isMatch(to) && restoreScroll(),
  });
  const go = (): NavigateResult =>
    url ? returnBy(found - index) : navigate(fallback, { replace: true });

  return {
    href: url ? basePath.hrefOf(url) : fallback,
    onNavigate(event) {
      if (!url) return;
      event.preventDefault();
      go();
    },
    go,
  };
}
