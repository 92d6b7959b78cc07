import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { Demo } from "./demo";

const href = "/scenarios/drawer";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

export default async function Page(): Promise<ReactNode> {
  const note = await load("order-note", { text: "" });
  const comment = await load("comment", { text: "" });
  return (
    <DemoFrame href={href}>
      <Demo note={note} comment={comment} />
    </DemoFrame>
  );
}
