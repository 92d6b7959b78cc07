import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";

/** A question that leaves the page usable. Focus starts on Stay. */
export function Banner({ stay, leave }: { stay: () => void; leave: () => void }): ReactNode {
  return (
    <div
      role="alert"
      className="flex flex-wrap items-center gap-2 rounded-lg bg-warning/10 p-3 text-sm"
    >
      <p className="mr-auto text-warning">This is not saved yet.</p>
      <Button autoFocus onClick={stay}>
        Stay
      </Button>
      <Button onClick={leave}>Leave</Button>
    </div>
  );
}
