"use client";

import { type ReactNode, useRef, useState } from "react";
import { buttonStyle } from "@/components/ui/button";
import { confirmLeave } from "@/lib/navigation";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls } from "../_shell/controls";
import { GuardedNote } from "../_shell/guarded-note";

export default function Page(): ReactNode {
  const [billing, setBilling] = useState(true);
  const billingForm = useRef<HTMLDivElement>(null);

  async function showBilling(isShown: boolean): Promise<void> {
    // Taking a form away is no navigation, so nothing asks by itself.
    if (isShown || (await confirmLeave({ within: billingForm.current }))) setBilling(isShown);
  }

  return (
    <>
      <GuardedNote label="Profile" />
      {billing && (
        <div ref={billingForm}>
          <GuardedNote label="Billing" element={billingForm} />
        </div>
      )}
      <Controls>
        <Checkbox checked={billing} onChange={showBilling}>
          Show the billing form
        </Checkbox>
        <ButtonLink href="/scenarios/several-forms/help">Open the help page</ButtonLink>
        <a href="/scenarios/ways-out/download" className={buttonStyle()}>
          Export
        </a>
      </Controls>
    </>
  );
}
