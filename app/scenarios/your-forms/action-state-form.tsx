"use client";

import { type ReactNode, useActionState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import { type Reply, save } from "./actions";
import { SaveRow, useFails } from "./sample";

export function ActionStateForm(): ReactNode {
  const fails = useFails();
  const [state, formAction] = useActionState<Reply | undefined, FormData>(
    (_, data) => save(Object.fromEntries(data), fails),
    undefined,
  );

  return (
    <GuardedForm draftKey="demo:city" action={formAction} actionState={state}>
      <Field label="City">
        {(control) => <input {...control} name="city" defaultValue="Lisbon" />}
      </Field>
      <SaveRow error={state?.error} saved={state?.ok} />
    </GuardedForm>
  );
}
