import type { Metadata } from "next";
import type { ReactNode } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";
import { BeforeUnload } from "./before-unload";

const href = "/workarounds/before-unload";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkaroundFrame href={href}>
      {children}
      <BeforeUnload />
    </WorkaroundFrame>
  );
}
