"use client";

import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import { attempt, type Reply } from "../_shell/reply";
import { type Desk, saveDesk } from "./actions";

export function Demo({ saved }: { saved: Desk }): ReactNode {
  const form = useForm({ defaultValues: saved });
  const { register, handleSubmit, clearErrors, formState } = form;
  const { errors } = formState;
  // Apart from the form's errors, which say that its values are wrong.
  const [saveError, setSaveError] = useState<string>();

  /** `handleSubmit` passes the reply on, and so the guard learns how the save went. */
  async function save(values: Desk): Promise<Reply> {
    const reply = await attempt(saveDesk(values));
    setSaveError(reply.error);
    return reply;
  }

  function clearMessages(): void {
    clearErrors();
    setSaveError(undefined);
  }

  return (
    <GuardedForm
      draftKey="demo:desk"
      model={form}
      onSubmit={handleSubmit(save)}
      onDiscard={clearMessages}
    >
      {/* `register` fills a field only once scripts run, so the server’s HTML needs `defaultValue`. */}
      <div className="grid gap-4">
        <Field label="Team" error={errors.team?.message}>
          {(control) => (
            <input
              {...control}
              {...register("team", { required: "Name the team." })}
              defaultValue={saved.team}
            />
          )}
        </Field>
        <Field label="City">
          {(control) => <input {...control} {...register("city")} defaultValue={saved.city} />}
        </Field>
        {saveError && (
          <p role="alert" className="text-destructive text-sm">
            {saveError}
          </p>
        )}
      </div>
      <SaveBar />
    </GuardedForm>
  );
}
