import type { Metadata } from "next";
import type { ReactNode } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";
import { NavigateListener } from "./navigate-event";

const href = "/workarounds/navigate-event";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkaroundFrame href={href}>
      {children}
      <NavigateListener />
    </WorkaroundFrame>
  );
}
