"use client";

import { createContext, type ReactNode, use, useMemo, useState } from "react";
import { Log, useLog } from "../../scenarios/_shell/log";

/** What a workaround and the form it protects share. */
export interface Bench {
  /** The address of the form. */
  href: string;
  unsaved: boolean;
  setUnsaved: (unsaved: boolean) => void;
  log: (text: string) => void;
}

export const question: string = "Leave without saving?";

const BenchContext = createContext<Bench | null>(null);

export function useBench(): Bench {
  const bench = use(BenchContext);
  if (!bench) throw new Error("useBench needs a <WorkaroundFrame> in the layout above it.");
  return bench;
}

export function BenchProvider({
  href,
  children,
}: {
  href: string;
  children: ReactNode;
}): ReactNode {
  const [unsaved, setUnsaved] = useState(false);
  const [lines, log] = useLog();
  const bench = useMemo(() => ({ href, unsaved, setUnsaved, log }), [href, unsaved, log]);
  return (
    <BenchContext value={bench}>
      {children}
      <div className="border-t pt-4">
        <Log title="What it noticed" lines={lines} />
      </div>
    </BenchContext>
  );
}
