"use client";

import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";
import { Controls } from "../_shell/controls";
import { SavedBadge } from "../_shell/note";

export function Demo(): ReactNode {
  const { register, handleSubmit, reset, formState } = useForm({
    defaultValues: { team: "Night desk", city: "Lisbon" },
  });
  useNavigationGuard({ enabled: formState.isDirty, discard: () => reset() });

  return (
    // Resetting to the submitted values makes them the new clean state.
    <form onSubmit={handleSubmit((values) => reset(values))} className="grid gap-4">
      <Field label="Team" error={formState.errors.team?.message}>
        {(control) => <input {...control} {...register("team", { required: "Name the team." })} />}
      </Field>
      <Field label="City">{(control) => <input {...control} {...register("city")} />}</Field>
      <Controls>
        <Button type="submit" variant="primary">
          Save
        </Button>
        <SavedBadge unsaved={formState.isDirty} />
      </Controls>
    </form>
  );
}
