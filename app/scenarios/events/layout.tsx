import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { GuardedNote } from "../_shell/guarded-note";
import { LatestEvents } from "../_shell/live-panel";
import { Outlet } from "../_shell/outlet";
import { Destinations, NotNavigations } from "./destinations";
import { Indicators } from "./indicators";
import { OwnWork } from "./own-work";

const href = "/scenarios/events";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <Outlet>{children}</Outlet>
      <Destinations />
      <NotNavigations />
      <OwnWork />
      <Indicators />
      <GuardedNote />
      <LatestEvents />
    </DemoFrame>
  );
}
