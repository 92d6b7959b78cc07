"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import { SaveRow, useSave } from "./sample";

export function MutationForm({ team }: { team: string }): ReactNode {
  const form = useForm({ defaultValues: { team } });
  const { mutateAsync, data } = useMutation({ mutationFn: useSave("team") });
  const submit = form.handleSubmit((values) => mutateAsync(values.team));

  return (
    <GuardedForm draftKey="demo:team" model={form} onSubmit={submit}>
      <Field label="Team">
        {(control) => <input {...control} {...form.register("team")} defaultValue={team} />}
      </Field>
      <SaveRow reply={data} />
    </GuardedForm>
  );
}
