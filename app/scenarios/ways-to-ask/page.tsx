import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { InlineBanner } from "./inline-banner";
import { NoQuestion } from "./no-question";
import { SharedDialog, UnloadOnly, WindowConfirm, WithPrompt } from "./one-liners";
import { OwnModal } from "./own-modal";

const href = "/scenarios/ways-to-ask";

export const metadata: Metadata = demoMetadata(href);

export default function Page(): ReactNode {
  return (
    <DemoFrame href={href}>
      <LeaveLink />
      <SharedDialog />
      <WindowConfirm />
      <OwnModal />
      <InlineBanner />
      <WithPrompt />
      <UnloadOnly />
      <NoQuestion />
    </DemoFrame>
  );
}
