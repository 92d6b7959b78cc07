import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { GuardedNote } from "../_shell/guarded-note";
import { Destinations, NotNavigations } from "./destinations";
import { Indicators } from "./indicators";
import { OwnWork } from "./own-work";

const href = "/scenarios/events";

export const metadata: Metadata = demoMetadata(href);

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <DemoFrame href={href}>
      <div className="rounded-lg bg-subtle p-3 text-sm">{children}</div>
      <Destinations />
      <NotNavigations />
      <OwnWork />
      <Indicators />
      <GuardedNote />
    </DemoFrame>
  );
}
