import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { Demo } from "./demo";

const href = "/scenarios/wizard";

export const metadata: Metadata = demoMetadata(href);

async function SavedWizard(): Promise<ReactNode> {
  return <Demo saved={await load("wizard", { Project: "", Owner: "", Deadline: "" })} />;
}

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Suspense fallback={<div className="h-56" />}>
        <SavedWizard />
      </Suspense>
      {children}
    </DemoFrame>
  );
}
