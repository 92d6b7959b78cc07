"use client";

import { useEffect } from "react";
import { useIsGuarded, useLeaveRequest, useNavigationEvents } from "@/lib/navigation";

const record = (entry: string) => {
  sessionStorage.log = `${sessionStorage.log ?? ""} ${entry}`;
};

/** Writes down what happens where the spec can read it, in any browser and over page loads. */
export function Recorder() {
  const asking = useLeaveRequest() !== null;
  const guarded = useIsGuarded();
  useNavigationEvents({
    onStart: () => record("start"),
    onComplete: () => record("complete"),
    onCancel: () => record("cancel"),
    onError: () => record("error"),
  });

  useEffect(() => {
    if (asking) record("ask");
  }, [asking]);

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    document.body.dataset.ready = guarded ? "guarded" : "clean";
    // Added after the guard's own listener, to see what that did.
    addEventListener("beforeunload", (event) => event.defaultPrevented && record("prompt"), {
      signal,
    });
    addEventListener("pageshow", (event) => event.persisted && record("restored"), { signal });
    addEventListener("error", (event) => record(`uncaught:${event.message}`), { signal });
    return () => listening.abort();
  }, [guarded]);

  return null;
}
