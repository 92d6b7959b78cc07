import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import type { FieldName } from "./actions";
import { Demo } from "./demo";

const href = "/scenarios/drafts";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

async function loadText(name: FieldName): Promise<string> {
  return (await load(`drafts:${name}`, { text: "" })).text;
}

export default async function Page(): Promise<ReactNode> {
  const stored = {
    message: await loadText("message"),
    network: await loadText("network"),
    headline: await loadText("headline"),
  };
  return (
    <DemoFrame href={href}>
      <Demo stored={stored} />
    </DemoFrame>
  );
}
