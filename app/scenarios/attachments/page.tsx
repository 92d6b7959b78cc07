import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import type { Receipt } from "./actions";
import { Demo } from "./demo";
import { sizeOf } from "./size";

const href = "/scenarios/attachments";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

function Received({ text, files }: Receipt): ReactNode {
  if (!text && files.length === 0) return null;
  return (
    <section aria-label="Received" className="grid grid-cols-1 gap-2 text-sm">
      <h2 className="font-medium">What the server received</h2>
      {text && <p className="wrap-anywhere whitespace-pre-wrap text-muted-foreground">{text}</p>}
      <ul className="grid grid-cols-1 gap-2">
        {files.map(({ name, size, sha256 }, index) => (
          <li key={index} className="wrap-anywhere rounded-lg bg-muted px-3 py-2">
            <p className="flex justify-between gap-3">
              <span className="font-medium">{name}</span>
              <span className="shrink-0 text-muted-foreground">{sizeOf(size)}</span>
            </p>
            <p className="mt-0.5 font-mono text-muted-foreground text-xs">SHA-256 {sha256}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

export default async function Page(): Promise<ReactNode> {
  const receipt = await load<Receipt>("receipt", { text: "", files: [] });
  return (
    <DemoFrame href={href}>
      <Demo />
      <Received {...receipt} />
      <LeaveLink />
    </DemoFrame>
  );
}
