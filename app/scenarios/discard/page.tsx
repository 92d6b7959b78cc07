import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { Demo } from "./demo";

const href = "/scenarios/discard";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

export default async function Page(): Promise<ReactNode> {
  const { code } = await load("door", { code: "1234" });
  return (
    <DemoFrame href={href}>
      <Demo saved={code} />
      <LeaveLink />
    </DemoFrame>
  );
}
