import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { Demo } from "./demo";

const href = "/scenarios/ways-out";
export const metadata: Metadata = demoMetadata(href);

export const instant: boolean = false;

export default async function Page(): Promise<ReactNode> {
  const { text } = await load("ways-out", { text: "" });
  return (
    <DemoFrame href={href}>
      <Demo stored={text} />
    </DemoFrame>
  );
}
