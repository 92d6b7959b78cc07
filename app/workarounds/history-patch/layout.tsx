import type { Metadata } from "next";
import type { ReactNode } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";
import { HistoryPatch } from "./history-patch";

const href = "/workarounds/history-patch";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkaroundFrame href={href}>
      {children}
      <HistoryPatch />
    </WorkaroundFrame>
  );
}
