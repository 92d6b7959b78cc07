"use client";

import { type ReactNode, startTransition } from "react";
import { useForm } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useRecord } from "./api";
import { toast } from "./toast";

export function ProfileForm(): ReactNode {
  const [profile, update] = useRecord("profile");
  const form = useForm({ values: profile });
  const submit = form.handleSubmit((values) => {
    startTransition(() => {
      toast.promise(update(values), { loading: "Saving…", success: "Profile saved." });
    });
  });

  return (
    <GuardedForm draftKey="demo:profile" model={form} onSubmit={submit}>
      <div className="grid gap-4">
        <Field label="Name">
          {(control) => (
            <input {...control} {...form.register("name")} defaultValue={profile.name} />
          )}
        </Field>
        <Field label="Bio">
          {(control) => (
            <textarea {...control} {...form.register("bio")} defaultValue={profile.bio} rows={2} />
          )}
        </Field>
      </div>
      <Button type="submit" variant="primary" className="mt-4">
        Save profile
      </Button>
    </GuardedForm>
  );
}
