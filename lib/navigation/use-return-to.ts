"use client";

import { observers } from "./store/machine";
import type { NavigateResult, ReturnTo } from "./types";
import { useHistoryEntries } from "./use-history-entries";
import { useNavigate } from "./use-navigate";
import { readSlot, shown } from "./watchers/position";
import { bridge } from "./watchers/transition";

/** The browser restores the scroll at once, when a page that is still loading is too short. */
function restoreScroll(top: number): void {
  const stop = new AbortController();
  const { signal } = stop;
  const abort = (): void => stop.abort();
  const onMove = (moved: unknown): unknown => moved && abort();
  const resize = new ResizeObserver(() => {
    scrollTo({ top, behavior: "instant" });
    if (Math.abs(scrollY - top) < 1) abort();
  });
  resize.observe(document.body);
  observers.add(onMove);
  for (const action of ["wheel", "pointerdown", "keydown"])
    addEventListener(action, abort, { signal });
  signal.onabort = () => {
    resize.disconnect();
    observers.delete(onMove);
  };
}

const pathOf = (url: URL): string => url.pathname.slice(bridge.basePath.length);
const trimSlash = (path: string): string => path.replace(/\/$/, "");

/**
 * The way back to the latest earlier entry that matches, else to `fallback`.
 * A string matches a pathname, given without `basePath`, whatever its query.
 */
export function useReturnTo(match: string | ((url: URL) => boolean), fallback: string): ReturnTo {
  const navigate = useNavigate();
  const { entries, index } = useHistoryEntries();
  const found = entries.findLastIndex(
    ({ url }, at) =>
      at < index &&
      (typeof match === "string" ? trimSlash(pathOf(url)) === trimSlash(match) : match(url)),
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
    href: url ? (pathOf(url) || "/") + url.search + url.hash : fallback,
    onNavigate(event) {
      if (!url) return;
      event.preventDefault();
      go();
    },
    go,
  };
}
