"use client";

import Link from "next/link";
import { useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { Checkbox } from "../_shell/checkbox";
import { ButtonLink, Controls, elsewhere } from "../_shell/controls";
import { type Answers, saveAnswers } from "./actions";

const steps = ["Project", "Owner", "Deadline"] as const;

export function Demo({ saved }: { saved: Answers }): ReactNode {
  const router = useRouter();
  const name = steps[Number(useSearchParams().get("step")) - 1] ?? steps[0];
  const step = steps.indexOf(name) + 1;
  const [values, setValues] = useState(saved);
  const [everyStep, setEveryStep] = useState(false);
  const [hasMoved, setHasMoved] = useState(false);

  const linkTo = (step: number) => ({
    href: `?step=${step}`,
    scroll: false,
    prefetch: true,
    onClick: () => setHasMoved(true),
  });

  return (
    <>
      {/* With a link to every step in view, all are prefetched, and work offline. */}
      <nav aria-label="Steps" className="flex flex-wrap gap-x-4 text-sm">
        {steps.map((title, index) => (
          <Link
            key={title}
            {...linkTo(index + 1)}
            aria-current={title === name && "step"}
            className="py-1 text-muted-foreground hover:text-foreground aria-[current=step]:font-medium aria-[current=step]:text-brand"
          >
            {index + 1}. {title}
          </Link>
        ))}
      </nav>
      <GuardedForm
        draftKey="demo:wizard"
        model={{ values, setValues }}
        // A change of query asks like any other, unless `when` says otherwise.
        when={({ from, to, willUnload }) =>
          everyStep || willUnload || to?.pathname !== from.pathname
        }
        action={() => saveAnswers(values)}
        // Only Finish is `done`. "Save and leave" keeps the answers so far, and goes its own way.
        onSaved={({ done }) => done && router.push(elsewhere)}
        className="grid gap-5"
      >
        <Field key={name} label={`Step ${step} of ${steps.length}: ${name}`}>
          {(control) => (
            <input
              {...control}
              // biome-ignore lint/a11y/noAutofocus: the link that was pressed may be gone in this step
              autoFocus={hasMoved}
              value={values[name]}
              onChange={(event) => setValues({ ...values, [name]: event.target.value })}
            />
          )}
        </Field>
        <Controls>
          {step > 1 && <ButtonLink {...linkTo(step - 1)}>Previous</ButtonLink>}
          {step < steps.length && <ButtonLink {...linkTo(step + 1)}>Next</ButtonLink>}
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
