"use client";

import { type ReactNode, useEffect, useState } from "react";
import { DraftList } from "@/components/guard-inspector/draft-list";
import { GuardList } from "@/components/guard-inspector/guard-list";
import { type FormFacts, watchForms } from "@/lib/forms/inspect";
import { useGuardFacts } from "@/lib/navigation/inspect";

function Facts({ forms }: { forms: FormFacts[] }): ReactNode {
  const guards = useGuardFacts();
  return (
    <section
      aria-label="Why it asks"
      data-devtools
      className="grid grid-cols-1 gap-2 rounded-xl border bg-card p-4"
    >
      <h2 className="font-medium text-sm">Why it asks</h2>
      <GuardList guards={guards} forms={forms} />
      <h2 className="mt-2 font-medium text-sm">In storage</h2>
      <DraftList keys={forms.map(({ draftKey }) => draftKey)} />
    </section>
  );
}

/** The inspector's facts, on a page that has a guarded form. */
export function WhyItAsks(): ReactNode {
  const [forms, setForms] = useState<FormFacts[]>([]);
  useEffect(() => watchForms(setForms), []);
  return forms.length > 0 && <Facts forms={forms} />;
}
