"use client";

import { type ReactNode, useEffect, useState } from "react";
import { DraftList } from "@/components/guard-inspector/draft-list";
import { GuardList } from "@/components/guard-inspector/guard-list";
import { type FormFacts, watchForms } from "@/lib/forms/inspect";
import { useGuardFacts } from "@/lib/navigation/inspect";

/** The inspector's facts, on a page that has a guarded form, or a guard named after its draft. */
export function WhyItAsks(): ReactNode {
  const guards = useGuardFacts();
  const [forms, setForms] = useState<FormFacts[]>([]);
  useEffect(() => watchForms(setForms), []);
  if (forms.length === 0 && !guards.some(({ name }) => name)) return null;

  return (
    <section
      aria-label="Why it asks"
      data-devtools
      className="grid grid-cols-1 gap-2 rounded-xl border bg-card p-4"
    >
      <h2 className="font-medium text-sm">Why it asks</h2>
      <GuardList guards={guards} forms={forms} />
      <h2 className="mt-2 font-medium text-sm">In storage</h2>
      <DraftList
        keys={[...forms.map(({ draftKey }) => draftKey), ...guards.map(({ name }) => name)]}
      />
    </section>
  );
}
