import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";

const href = "/scenarios/modal";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({
  children,
  editor,
}: {
  children: ReactNode;
  editor: ReactNode;
}): ReactNode {
  return (
    <DemoFrame href={href}>
      {children}
      {editor}
    </DemoFrame>
  );
}
