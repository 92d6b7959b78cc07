"use client";

import { Children, type ComponentProps, isValidElement, type ReactNode } from "react";
import { type FieldValues, FormProvider, type FormProviderProps } from "react-hook-form";
import { GuardedForm } from "@/components/guarded-form";

type FormTag = Omit<ComponentProps<"form">, "action">;

export function Form<Values extends FieldValues, Context, Output>({
  children,
  draftKey,
  ...form
}: FormProviderProps<Values, Context, Output> & { draftKey?: string }): ReactNode {
  const guarded = Children.map(children, (child) =>
    isValidElement<FormTag>(child) && child.type === "form" ? (
      <GuardedForm {...child.props} model={form} draftKey={draftKey}>
        {child.props.children}
      </GuardedForm>
    ) : (
      child
    ),
  );
  return <FormProvider {...form}>{guarded}</FormProvider>;
}
