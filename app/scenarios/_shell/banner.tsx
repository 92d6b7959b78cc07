"use client";

import { type ReactNode, useLayoutEffect, useRef } from "react";
import { Button } from "@/components/ui/button";
import { ignoreFurtherClicks } from "@/components/ui/double-clicks";
import { findOpeners } from "@/components/ui/openers";

/** A question that leaves the page usable. Focus starts on Stay, and returns to where it was. */
export function Banner({ stay, leave }: { stay: () => void; leave: () => void }): ReactNode {
  const stayButton = useRef<HTMLButtonElement>(null);

  useLayoutEffect(() => {
    const banner = stayButton.current?.parentElement;
    const openers = findOpeners();
    stayButton.current?.focus();
    return () => {
      // A user who has gone back to the page keeps their place in it.
      if (!banner?.contains(document.activeElement)) return;
      openers.find((opener) => opener.isConnected)?.focus();
    };
  }, []);

  return (
    <div
      role="alert"
      onClickCapture={({ nativeEvent }) => ignoreFurtherClicks(nativeEvent)}
      className="flex flex-wrap items-center gap-2 rounded-lg bg-warning/10 p-3 text-sm"
    >
      <p className="mr-auto text-warning">This is not saved yet.</p>
      <Button ref={stayButton} onClick={stay}>
        Stay
      </Button>
      <Button onClick={leave}>Leave</Button>
    </div>
  );
}
