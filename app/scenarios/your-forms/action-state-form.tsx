"use client";

import { type ReactNode, useActionState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import type { Reply } from "../_shell/reply";
import { SaveRow, useSave } from "./sample";

export function ActionStateForm({ city }: { city: string }): ReactNode {
  const save = useSave("city");
  const [state, formAction] = useActionState<Reply | undefined, FormData>(
    (_, data) => save(String(data.get("city"))),
    undefined,
  );

  return (
    <GuardedForm draftKey="demo:city" action={formAction} actionState={state}>
      <Field label="City">
        {(control) => <input {...control} name="city" defaultValue={city} />}
      </Field>
      <SaveRow reply={state} />
    </GuardedForm>
  );
}
