"use client";

import { type ReactNode, useEffect, useState } from "react";
import { PageSpinner } from "../../scenarios/_shell/page-spinner";
import { useBench } from "../_bench/bench";
import { patchHistory } from "./patch-history";

export function HistoryPatch(): ReactNode {
  const { log } = useBench();
  const [spinning, setSpinning] = useState(false);

  useEffect(() => {
    let unpatch: (() => void) | undefined;
    // Next patches the same methods in a later effect. Only the outermost patch can be undone.
    let timer = setTimeout(() => {
      unpatch = patchHistory();
    });

    function onChange(): void {
      log(`locationchange: already at ${location.pathname}${location.search}`);
      setSpinning(true);
      // No event says that loading has ended, so a timer guesses.
      clearTimeout(timer);
      timer = setTimeout(() => setSpinning(false), 500);
    }
    addEventListener("locationchange", onChange);

    return () => {
      clearTimeout(timer);
      setSpinning(false);
      unpatch?.();
      removeEventListener("locationchange", onChange);
    };
  }, [log]);

  return spinning && <PageSpinner />;
}
