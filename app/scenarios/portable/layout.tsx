import type { Metadata } from "next";
import { type ReactNode, Suspense } from "react";
import { PortableRouterProvider } from "@/lib/portable-router";
import { nextAdapter } from "@/lib/portable-router/next";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Outlet } from "../_shell/outlet";
import { SharedPanel } from "./shared-panel";

const href = "/scenarios/portable";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <PortableRouterProvider adapter={nextAdapter}>
        <Outlet>{children}</Outlet>
        <Suspense fallback={<div className="h-120" />}>
          <SharedPanel />
        </Suspense>
      </PortableRouterProvider>
    </DemoFrame>
  );
}
