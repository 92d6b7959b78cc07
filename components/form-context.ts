"use client";

import { type Context, createContext, useContext } from "react";
import type { GuardedFormApi } from "@/lib/forms";
import type { Words } from "./draft-words";

/** What a form draws by itself, unless one of its children does. */
export type Part = "bar" | "notice";

export interface FormContextValue<Values = object, Result = unknown>
  extends GuardedFormApi<Values, Result> {
  words: Words;
  /** Tells the form that the caller draws a part, until the result is called. */
  claim: (part: Part) => () => void;
}

export const FormContext: Context<FormContextValue | null> = createContext<FormContextValue | null>(
  null,
);

/** The state and the functions of the `<GuardedForm>` around the component. */
export function useGuardedFormContext<Values = object, Result = unknown>(): FormContextValue<
  Values,
  Result
> {
  const form = useContext(FormContext);
  if (!form) throw new Error("<SaveBar> and useGuardedFormContext() belong inside <GuardedForm>.");
  return form as unknown as FormContextValue<Values, Result>;
}
