"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import type { Reply } from "../_shell/reply";
import { SaveRow, useSave } from "./sample";

export function StateForm({ motto }: { motto: string }): ReactNode {
  const save = useSave("motto");
  const [values, setValues] = useState({ motto });
  const [lastReply, setLastReply] = useState<Reply>();

  async function submit(event: FormEvent): Promise<Reply> {
    event.preventDefault();
    const reply = await save(values.motto);
    setLastReply(reply);
    return reply;
  }

  return (
    <GuardedForm draftKey="demo:motto" model={{ values, setValues }} onSubmit={submit}>
      <Field label="Motto">
        {(control) => (
          <input
            {...control}
            value={values.motto}
            onChange={(event) => setValues({ motto: event.target.value })}
          />
        )}
      </Field>
      <SaveRow reply={lastReply} />
    </GuardedForm>
  );
}
