"use client";

import { type ReactNode, useState } from "react";
import { buttonStyle } from "@/components/ui/button";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls } from "../_shell/controls";
import { GuardedNote } from "../_shell/guarded-note";

export default function Page(): ReactNode {
  const [billing, setBilling] = useState(true);
  return (
    <>
      <GuardedNote label="Profile" />
      {billing && <GuardedNote label="Billing" />}
      <Controls>
        <Checkbox checked={billing} onChange={setBilling}>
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
