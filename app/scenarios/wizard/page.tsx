import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Demo } from "./demo";

const href = "/scenarios/wizard";

export const metadata: Metadata = demoMetadata(href);

export default function Page(): ReactNode {
  return (
    <DemoFrame href={href}>
      <Suspense fallback={<div className="h-44" />}>
        <Demo />
      </Suspense>
    </DemoFrame>
  );
}
