import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";

const href = "/scenarios/return-to";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Suspense fallback={<div className="h-28" />}>{children}</Suspense>
    </DemoFrame>
  );
}
