"use client";

import { type ReactNode, useState } from "react";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";
import { ControlledForm } from "./controlled-form";
import { HookForm } from "./hook-form";
import { PlainForm } from "./plain-form";

export function Demo(): ReactNode {
  const [failing, setFailing] = useState(false);

  /** Where an app would call its server. */
  async function send(): Promise<void> {
    await new Promise((done) => setTimeout(done, 400));
    if (failing) throw new Error("Saving failed, as you asked it to.");
  }

  return (
    <>
      <Controls>
        <Checkbox checked={failing} onChange={setFailing}>
          Make saving fail
        </Checkbox>
        <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
      </Controls>
      <ControlledForm send={send} />
      <PlainForm send={send} />
      <HookForm send={send} />
    </>
  );
}
