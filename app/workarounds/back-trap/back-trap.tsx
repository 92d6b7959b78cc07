"use client";

import { useEffect } from "react";
import { question, useBench } from "../_bench/bench";

export function BackTrap(): null {
  const { unsaved, log } = useBench();

  useEffect(() => {
    if (!unsaved) return;
    const form = location.href;
    const setTrap = (): void => history.pushState({ trap: true }, "", form);
    if (!history.state?.trap) setTrap();

    function onPopState(): void {
      // Back has only moved from the extra entry to the real one, so the form is still here.
      if (location.href !== form) return;
      log("popstate");
      if (confirm(question)) history.back();
      else setTrap();
    }
    addEventListener("popstate", onPopState);
    return () => removeEventListener("popstate", onPopState);
  }, [unsaved, log]);

  return null;
}
