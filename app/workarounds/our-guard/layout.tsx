import type { Metadata } from "next";
import type { ReactNode } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";

const href = "/workarounds/our-guard";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return <WorkaroundFrame href={href}>{children}</WorkaroundFrame>;
}
