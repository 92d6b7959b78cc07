"use client";

import { type Context, createContext, useContext } from "react";
import type { GuardedFormApi } from "@/lib/forms";

export interface FormContextValue<Values = object, Result = unknown>
  extends GuardedFormApi<Values, Result> {
  /** Tells the form that the caller announces the status, until the result is called. */
  claimStatus: () => () => void;
}

export const FormContext: Context<unknown> = createContext<unknown>(undefined);

/** The state and the functions of the `<GuardedForm>` around the component. */
export function useGuardedFormContext<Values = object, Result = unknown>(): FormContextValue<
  Values,
  Result
> {
  const form = useContext(FormContext);
  if (!form) throw new Error("<SaveBar> and useGuardedFormContext() belong inside <GuardedForm>.");
  return form as FormContextValue<Values, Result>;
}
