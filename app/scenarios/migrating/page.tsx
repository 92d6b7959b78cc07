import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { RouteChangeDemo, RouterEventsDemo } from "./event-demos";
import {
  BlockerDemo,
  NavBlockerDemo,
  NavigationGuardDemo,
  PromptDemo,
  StayDemo,
} from "./guard-demos";

const href = "/scenarios/migrating";

export const metadata: Metadata = demoMetadata(href);

export default function Page(): ReactNode {
  return (
    <DemoFrame href={href}>
      <Controls>
        <ButtonLink href="?page=2" scroll={false}>
          Change the query
        </ButtonLink>
        <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
      </Controls>
      <NavigationGuardDemo />
      <StayDemo />
      <BlockerDemo />
      <PromptDemo />
      <NavBlockerDemo />
      <RouteChangeDemo />
      <RouterEventsDemo />
    </DemoFrame>
  );
}
