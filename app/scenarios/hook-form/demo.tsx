"use client";

import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import { attempt, type Reply } from "../_shell/reply";
import { type Desk, saveDesk } from "./actions";

export function Demo({ saved }: { saved: Desk }): ReactNode {
  const form = useForm({ defaultValues: saved });
  const { register, handleSubmit, setError, clearErrors, formState } = form;
  const { errors } = formState;

  /** `handleSubmit` passes the reply on, and so the guard learns how the save went. */
  async function save(values: Desk): Promise<Reply> {
    const reply = await attempt(saveDesk(values));
    if (!reply.ok) setError("root.save", { message: reply.error });
    return reply;
  }

  return (
    <GuardedForm
      draftKey="demo:desk"
      model={form}
      onSubmit={handleSubmit(save)}
      onDiscard={() => clearErrors()}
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
        {errors.root?.save && (
          <p role="alert" className="text-destructive text-sm">
            {errors.root.save.message}
          </p>
        )}
      </div>
      <SaveBar />
    </GuardedForm>
  );
}
