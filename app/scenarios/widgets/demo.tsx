"use client";

import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import { type Recipe, saveRecipe } from "./actions";
import { CourseSelect, Toggle } from "./radix-fields";
import { RichText } from "./rich-text";
import { Rows } from "./rows";

export function Demo({ recipe }: { recipe: Recipe }): ReactNode {
  return (
    <GuardedForm action={saveRecipe} draftKey="demo:recipe" defaultValues={recipe}>
      {(values, errors) => (
        <>
          <div className="grid grid-cols-1 gap-5">
            <Field label="Name" error={errors.name}>
              {(control) => <input {...control} name="name" required defaultValue={values.name} />}
            </Field>
            <RichText label="Method" name="method" defaultValue={values.method} />
            <div className="grid items-end gap-5 sm:grid-cols-2">
              <CourseSelect name="course" defaultValue={values.course} />
              <Toggle label="Share with the team" name="shared" defaultChecked={values.shared} />
            </div>
            <Rows name="ingredients" defaultValue={values.ingredients} />
            <Field label="Photo" hint="A draft cannot keep it, and this demo stores no files.">
              {(control) => (
                <input
                  {...control}
                  name="photo"
                  type="file"
                  accept="image/*"
                  className={`${control.className} file:mr-3 file:font-medium file:text-brand`}
                />
              )}
            </Field>
          </div>
          <SaveBar />
        </>
      )}
    </GuardedForm>
  );
}
