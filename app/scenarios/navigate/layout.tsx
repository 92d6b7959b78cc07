import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Outlet } from "../_shell/outlet";
import { Demo } from "./demo";
import { Entries } from "./entries";

const href = "/scenarios/navigate";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Outlet>{children}</Outlet>
      <Demo />
      <Entries />
    </DemoFrame>
  );
}
