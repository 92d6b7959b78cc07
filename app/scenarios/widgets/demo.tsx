"use client";

import type { ReactNode } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Field } from "@/components/ui/field";
import { saveRecipe } from "./actions";
import { CourseSelect, Toggle } from "./radix-fields";
import { RichText } from "./rich-text";
import { Rows } from "./rows";

const recipe = {
  name: "Leek pie",
  method: "<p>Soften the leeks in butter.</p>",
  course: "Main",
  shared: false,
  ingredients: ["3 leeks", "50 g butter"],
};

export function Demo(): ReactNode {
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
            <Field label="Photo" hint="A draft cannot keep it.">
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
