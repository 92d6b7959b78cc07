import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Demo } from "./demo";

const href = "/scenarios/autosave";

export const metadata: Metadata = demoMetadata(href);

export default function Page(): ReactNode {
  return (
    <DemoFrame href={href}>
      <Demo />
      <LeaveLink />
    </DemoFrame>
  );
}
