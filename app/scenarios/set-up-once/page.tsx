import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { Api } from "./api";
import { DeliveryForm } from "./delivery-form";
import { ProfileForm } from "./profile-form";
import { Providers } from "./providers";
import { loadRecords } from "./records";
import { Toaster } from "./toast";

const href = "/scenarios/set-up-once";

export const metadata: Metadata = demoMetadata(href);

export const instant: boolean = false;

export default async function Page(): Promise<ReactNode> {
  return (
    <DemoFrame href={href}>
      <Providers>
        <Api initial={await loadRecords()}>
          <section aria-label="Profile" className="border-t pt-5">
            <ProfileForm />
          </section>
          <section aria-label="Delivery" className="border-y py-5">
            <DeliveryForm />
          </section>
        </Api>
      </Providers>
      <LeaveLink />
      <Toaster />
    </DemoFrame>
  );
}
