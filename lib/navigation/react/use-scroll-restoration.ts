"use client";

import { type RefCallback, useCallback } from "react";
import { restoreScrollOf } from "../browser/scroll";
import { tab } from "../tab";

/** A ref for an inner scroll container, whose position then returns with its history entry. */
export function useScrollRestoration(name: string): RefCallback<Element> {
  return useCallback(
    (element) =>
      element && tab.position.isKnown ? restoreScrollOf(element, name, tab.position) : undefined,
    [name],
  );
}
