"use client";

import { type FormEvent, type ReactNode, startTransition, useEffect, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useRecord } from "./api";
import { toast } from "./toast";

export function DeliveryForm(): ReactNode {
  const [delivery, update] = useRecord("delivery");
  const [values, setValues] = useState(delivery);
  useEffect(() => setValues(delivery), [delivery]);

  function submit(event: FormEvent): void {
    event.preventDefault();
    startTransition(() => {
      toast.promise(update(values), { loading: "Saving…", success: "Delivery saved." });
    });
  }

  const bind = (name: keyof typeof values) => ({
    name,
    value: values[name],
    onChange: ({ target }: { target: HTMLInputElement }) =>
      setValues({ ...values, [name]: target.value }),
  });

  return (
    <GuardedForm draftKey="demo:delivery" model={{ values, setValues }} onSubmit={submit}>
      <div className="grid gap-4">
        <Field label="Directions">
          {(control) => <input {...control} {...bind("directions")} />}
        </Field>
        <Field label="Door code" hint="Make one up. The set-up keeps it out of drafts.">
          {(control) => <input {...control} {...bind("doorCode")} autoComplete="off" />}
        </Field>
      </div>
      <Button type="submit" variant="primary" className="mt-4">
        Save delivery
      </Button>
    </GuardedForm>
  );
}
