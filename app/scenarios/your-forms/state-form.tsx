"use client";

import { type FormEvent, type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import { type Reply, save } from "./actions";
import { SaveRow, useFails } from "./sample";

export function StateForm(): ReactNode {
  const fails = useFails();
  const [values, setValues] = useState({ motto: "First with the news" });
  const [lastReply, setLastReply] = useState<Reply>();

  async function submit(event: FormEvent): Promise<Reply> {
    event.preventDefault();
    const reply = await save(values, fails);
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
      <SaveRow error={lastReply?.error} saved={lastReply?.ok} />
    </GuardedForm>
  );
}
