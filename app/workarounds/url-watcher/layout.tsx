import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { demoMetadata } from "../../scenarios/_shell/demo-frame";
import { WorkaroundFrame } from "../_bench/workaround-frame";
import { UrlWatcher } from "./url-watcher";

const href = "/workarounds/url-watcher";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <WorkaroundFrame href={href}>
      {children}
      <Suspense>
        <UrlWatcher />
      </Suspense>
    </WorkaroundFrame>
  );
}
