import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Pane } from "./pane";

const href = "/scenarios/inner-scroll";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Pane>
        <Suspense>{children}</Suspense>
      </Pane>
    </DemoFrame>
  );
}
