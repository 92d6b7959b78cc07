"use client";

import { useEffect } from "react";
import { useBench } from "../_bench/bench";

export function BeforeUnload(): null {
  const { unsaved, log } = useBench();

  useEffect(() => {
    if (!unsaved) return;
    function ask(event: BeforeUnloadEvent): void {
      log("beforeunload");
      event.preventDefault();
    }
    addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [unsaved, log]);

  return null;
}
