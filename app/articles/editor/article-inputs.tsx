import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Textarea } from "@/components/ui/textarea";
import type { ArticleFields, FieldErrors } from "@/lib/articles/fields";
import { StatusOptions } from "../status-options";

interface ArticleInputsProps {
  initial: ArticleFields;
  errors: FieldErrors;
}

/** No field has `maxLength`, which would cut pasted text short without a word. */
export function ArticleInputs({ initial, errors }: ArticleInputsProps): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-5">
      <Field label="Title" error={errors.title}>
        {(control) => (
          <input {...control} name="title" dir="auto" aria-required defaultValue={initial.title} />
        )}
      </Field>
      <Field label="Body" error={errors.body}>
        {(control) => (
          <Textarea {...control} name="body" dir="auto" rows={10} defaultValue={initial.body} />
        )}
      </Field>
      <div className="grid gap-5 sm:grid-cols-[1fr_2fr]">
        <Field label="Status" error={errors.status}>
          {(control) => (
            <select {...control} name="status" defaultValue={initial.status}>
              <StatusOptions />
            </select>
          )}
        </Field>
        <Field label="Tags" hint="Separated by commas, and kept in lower case." error={errors.tags}>
          {(control) => <input {...control} name="tags" dir="auto" defaultValue={initial.tags} />}
        </Field>
      </div>
    </div>
  );
}
