"use client";

import { type RefCallback, useCallback } from "react";
import * as position from "../browser/position";
import { restoreScrollOf } from "../browser/scroll";

/** A ref for an inner scroll container, whose position then returns with its history entry. */
export function useScrollRestoration(name: string): RefCallback<Element> {
  return useCallback(
    (element) => (element && position.isKnown() ? restoreScrollOf(element, name) : undefined),
    [name],
  );
}
