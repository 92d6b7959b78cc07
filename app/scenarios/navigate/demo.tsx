"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { type NavigateOptions, useNavigate, useNavigationEvents } from "@/lib/navigation";
import { Group } from "../_shell/controls";
import { GuardedNote } from "../_shell/guarded-note";
import { Log, useLog } from "../_shell/log";

const first = "/scenarios/navigate";
const second = `${first}/second`;

const calls: Record<string, [to: string | number, options?: NavigateOptions]> = {
  "First page": [first],
  "Slow page": [`${first}/slow`],
  "With state": [second, { state: { from: "inbox" } }],
  "With info": [second, { info: "trusted" }],
  Replace: [second, { replace: true }],
  "One back": [-1],
  "Too far back": [-99],
  "A javascript: URL": ["javascript:alert(1)"],
  "A function as state": [second, { state: { undo() {} } }],
};

export function Demo(): ReactNode {
  const navigate = useNavigate();
  const [lines, log] = useLog();
  useNavigationEvents({ onStart: ({ info }) => info && log(`a listener got info: ${info}`) });

  async function go(to: string | number, options?: NavigateOptions): Promise<void> {
    const { committed, finished } = navigate(to, { scroll: false, ...options });
    try {
      await committed;
      log(`committed ${location.pathname}`);
      await finished;
      log("finished");
    } catch (error) {
      log(String(error));
    }
  }

  return (
    <>
      <Group title="Navigate">
        {Object.entries(calls).map(([name, call]) => (
          <Button key={name} onClick={() => go(...call)}>
            {name}
          </Button>
        ))}
      </Group>
      <GuardedNote when={({ info }) => info !== "trusted"} />
      <Log title="Outcomes" lines={lines} />
    </>
  );
}
