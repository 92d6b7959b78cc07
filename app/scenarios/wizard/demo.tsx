"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";

const steps = ["Project", "Owner", "Deadline"] as const;
const blank = { Project: "", Owner: "", Deadline: "" };

export function Demo(): ReactNode {
  const router = useRouter();
  const name = steps[Number(useSearchParams().get("step")) - 1] ?? steps[0];
  const step = steps.indexOf(name) + 1;
  const [values, setValues] = useState(blank);
  const [everyStep, setEveryStep] = useState(false);

  /** `true` says that the answers are saved. */
  function finish(): boolean {
    setValues(blank);
    router.push(elsewhere);
    return true;
  }

  return (
    <>
      <GuardedForm
        draftKey="demo:wizard"
        model={{ values, setValues }}
        // A change of query asks like any other, unless `when` says otherwise.
        when={({ from, to, willUnload }) =>
          everyStep || willUnload || to?.pathname !== from.pathname
        }
        onSubmit={finish}
        className="grid gap-5"
      >
        <Field key={name} label={`Step ${step} of ${steps.length}: ${name}`}>
          {(control) => (
            <input
              {...control}
              value={values[name]}
              onChange={(event) => setValues({ ...values, [name]: event.target.value })}
            />
          )}
        </Field>
        <Controls>
          {step > 1 && <ButtonLink href={`?step=${step - 1}`}>Previous</ButtonLink>}
          {step < steps.length && <ButtonLink href={`?step=${step + 1}`}>Next</ButtonLink>}
          {/* While it is disabled, Enter submits nothing. */}
          <Button type="submit" variant="primary" disabled={step < steps.length}>
            Finish
          </Button>
          <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
        </Controls>
      </GuardedForm>
      <Checkbox checked={everyStep} onChange={setEveryStep}>
        Ask between steps too
      </Checkbox>
    </>
  );
}
