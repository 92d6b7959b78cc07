import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { Demo } from "./demo";

const href = "/scenarios/hook-form";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

export default async function Page(): Promise<ReactNode> {
  const saved = await load("desk", { team: "Night desk", city: "Lisbon" });
  return (
    <DemoFrame href={href}>
      <Demo saved={saved} />
      <LeaveLink />
    </DemoFrame>
  );
}
