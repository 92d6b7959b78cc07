import type { Metadata } from "next";
import type { ReactNode } from "react";
import { BackButton } from "../_shell/back-button";
import { LivePanel } from "../_shell/live-panel";
import { PageHeading } from "../_shell/page-heading";

export const metadata: Metadata = { title: "Elsewhere" };

export default function ElsewherePage(): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_17rem]">
      <div className="grid justify-items-start gap-6">
        <PageHeading title="Elsewhere" summary="You have left the demo." />
        <BackButton>Go back</BackButton>
      </div>
      <LivePanel />
    </div>
  );
}
