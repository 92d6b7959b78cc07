"use client";

import { type ReactNode, useState } from "react";
import { trackProgress, useProgress } from "@/components/progress-bar";
import { Button } from "@/components/ui/button";
import { Checkbox } from "../_shell/checkbox";
import { Group } from "../_shell/controls";

const work = (): Promise<void> => new Promise((done) => setTimeout(done, 2000));

/** The bar stays until the last piece of work has ended. */
export function OwnWork(): ReactNode {
  const [busy, setBusy] = useState(false);
  useProgress(busy);
  return (
    <Group title="Your own work">
      <Button onClick={() => trackProgress(work())}>Work for two seconds</Button>
      <Checkbox checked={busy} onChange={setBusy}>
        Busy
      </Checkbox>
    </Group>
  );
}
