import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Demo } from "./demo";
import { Entries } from "./entries";

const href = "/scenarios/navigate";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <div className="rounded-lg bg-subtle p-3 text-sm">{children}</div>
      <Demo />
      <Entries />
    </DemoFrame>
  );
}
