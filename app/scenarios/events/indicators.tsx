"use client";

import { type ReactNode, useState } from "react";
import { ProgressBar } from "@/components/progress-bar";
import { useNavigationEvents } from "@/lib/navigation";
import { Checkbox } from "../_shell/checkbox";
import { Group } from "../_shell/controls";
import { PageSpinner } from "../_shell/page-spinner";

/** Every start has exactly one end, so the spinner cannot stick. */
function FullPageSpinner(): ReactNode {
  const [loading, setLoading] = useState(false);
  const stop = (): void => setLoading(false);
  useNavigationEvents({
    onStart: () => setLoading(true),
    onComplete: stop,
    onCancel: stop,
    onError: stop,
  });
  return loading && <PageSpinner />;
}

/** It harms neither the navigation nor the other listeners. */
function ThrowingListener(): null {
  useNavigationEvents({
    onStart() {
      throw new Error("This listener fails on purpose.");
    },
  });
  return null;
}

const extras = {
  "Full-page spinner": <FullPageSpinner />,
  "Custom bar": <ProgressBar color="#db2777" height={6} delay={600} spinner />,
  "A listener that throws": <ThrowingListener />,
};

function Extra({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const [on, setOn] = useState(false);
  return (
    <>
      <Checkbox checked={on} onChange={setOn}>
        {name}
      </Checkbox>
      {on && children}
    </>
  );
}

export function Indicators(): ReactNode {
  return (
    <Group title="Options">
      {Object.entries(extras).map(([name, extra]) => (
        <Extra key={name} name={name}>
          {extra}
        </Extra>
      ))}
    </Group>
  );
}
