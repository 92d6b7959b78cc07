import type { Metadata } from "next";
import type { ReactNode } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";
import { ClickCatcher } from "./click-catcher";

const href = "/workarounds/click-catcher";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkaroundFrame href={href}>
      <ClickCatcher>{children}</ClickCatcher>
    </WorkaroundFrame>
  );
}
