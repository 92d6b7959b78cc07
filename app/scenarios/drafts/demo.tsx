"use client";

import { type ReactNode, useState } from "react";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";
import { attempt, type Reply } from "../_shell/reply";
import { type FieldName, saveText } from "./actions";
import { ControlledForm } from "./controlled-form";
import { HookForm } from "./hook-form";
import { PlainForm } from "./plain-form";

export function Demo({ stored }: { stored: Record<FieldName, string> }): ReactNode {
  const [failing, setFailing] = useState(false);

  /** Its `{ ok: true }` lets `clearAfter` delete the draft. What it throws, the dialog shows. */
  async function send(name: FieldName, text: string): Promise<Reply> {
    const reply = await attempt(saveText(name, text, failing));
    if (!reply.ok) throw new Error(reply.error);
    return reply;
  }

  return (
    <>
      <Controls>
        <Checkbox checked={failing} onChange={setFailing}>
          Make saving fail
        </Checkbox>
        <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
      </Controls>
      <ControlledForm stored={stored.message} send={(text) => send("message", text)} />
      <PlainForm stored={stored.network} send={(text) => send("network", text)} />
      <HookForm stored={stored.headline} send={(text) => send("headline", text)} />
    </>
  );
}
