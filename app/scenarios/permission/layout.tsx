import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Outlet } from "../_shell/outlet";
import { Demo } from "./demo";

const href = "/scenarios/permission";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Outlet>{children}</Outlet>
      <Demo />
    </DemoFrame>
  );
}
