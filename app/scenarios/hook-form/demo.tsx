"use client";

import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";

export function Demo(): ReactNode {
  const form = useForm({ defaultValues: { team: "Night desk", city: "Lisbon" } });
  const { register, handleSubmit, reset, formState } = form;

  return (
    // Resetting to the submitted values makes them the saved ones, for the library and the guard.
    <GuardedForm
      draftKey="demo:desk"
      model={form}
      onSubmit={handleSubmit((values) => reset(values))}
    >
      <div className="grid gap-4">
        <Field label="Team" error={formState.errors.team?.message}>
          {(control) => (
            <input {...control} {...register("team", { required: "Name the team." })} />
          )}
        </Field>
        <Field label="City">{(control) => <input {...control} {...register("city")} />}</Field>
      </div>
      <SaveBar />
    </GuardedForm>
  );
}
