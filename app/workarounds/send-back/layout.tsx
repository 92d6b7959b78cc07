import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";
import { SendBack } from "./send-back";

const href = "/workarounds/send-back";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkaroundFrame href={href}>
      {children}
      <Suspense>
        <SendBack />
      </Suspense>
    </WorkaroundFrame>
  );
}
