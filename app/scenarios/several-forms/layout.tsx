import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Account } from "./account";

const href = "/scenarios/several-forms";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Account />
      {children}
    </DemoFrame>
  );
}
