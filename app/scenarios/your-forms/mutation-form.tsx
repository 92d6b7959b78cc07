"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { Field } from "@/components/ui/field";
import { save } from "./actions";
import { SaveRow, useFails } from "./sample";

export function MutationForm(): ReactNode {
  const fails = useFails();
  const form = useForm({ defaultValues: { team: "Night desk" } });
  const { mutate, error, isSuccess } = useMutation({
    async mutationFn(values: { team: string }) {
      const reply = await save(values, fails);
      if (!reply.ok) throw new Error(reply.error);
    },
    onSuccess: (_, values) => form.reset(values),
  });
  const submit = form.handleSubmit((values) => mutate(values));

  return (
    <GuardedForm draftKey="demo:team" model={form} onSubmit={submit}>
      <Field label="Team">{(control) => <input {...control} {...form.register("team")} />}</Field>
      <SaveRow error={error?.message} saved={isSuccess} />
    </GuardedForm>
  );
}
