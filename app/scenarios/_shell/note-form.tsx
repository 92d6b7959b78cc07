"use client";

import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import type { Reply } from "./reply";

interface NoteFormProps {
  label: string;
  draftKey: string;
  saved: { text: string };
  action: (data: FormData) => Promise<Reply>;
}

/** One text with a guard, a draft and a save on the server. */
export function NoteForm({ label, draftKey, saved, action }: NoteFormProps): ReactNode {
  return (
    <GuardedForm action={action} draftKey={draftKey} defaultValues={saved}>
      {(values) => (
        <>
          <Field label={label}>
            {(control) => (
              <input {...control} name="text" autoComplete="off" defaultValue={values.text} />
            )}
          </Field>
          <SaveBar />
        </>
      )}
    </GuardedForm>
  );
}
