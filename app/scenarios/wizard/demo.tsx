"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { useNavigationGuard } from "@/lib/navigation";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";

const steps = ["Project", "Owner", "Deadline"];

export function Demo(): ReactNode {
  const router = useRouter();
  const asked = Number(useSearchParams().get("step"));
  const step = steps[asked - 1] ? asked : 1;
  const [answers, setAnswers] = useState(["", "", ""]);
  const [everyStep, setEveryStep] = useState(false);
  const clear = (): void => setAnswers(["", "", ""]);

  useNavigationGuard({
    enabled: answers.some(Boolean),
    // A change of query asks like any other, unless `when` says otherwise.
    when: ({ from, to, willUnload }) => everyStep || willUnload || to?.pathname !== from.pathname,
    discard: clear,
  });

  function finish(): void {
    clear();
    router.push(elsewhere);
  }

  return (
    <>
      <Field label={`Step ${step} of ${steps.length}: ${steps[step - 1]}`}>
        {(control) => (
          <input
            {...control}
            value={answers[step - 1]}
            onChange={(event) => setAnswers(answers.with(step - 1, event.target.value))}
          />
        )}
      </Field>
      <Controls>
        {step > 1 && <ButtonLink href={`?step=${step - 1}`}>Previous</ButtonLink>}
        {step < steps.length ? (
          <ButtonLink href={`?step=${step + 1}`}>Next</ButtonLink>
        ) : (
          <Button variant="primary" onClick={finish}>
            Finish
          </Button>
        )}
        <ButtonLink href={elsewhere}>Go elsewhere</ButtonLink>
      </Controls>
      <Checkbox checked={everyStep} onChange={setEveryStep}>
        Ask between steps too
      </Checkbox>
    </>
  );
}
