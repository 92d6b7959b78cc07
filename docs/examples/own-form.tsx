"use client";

import { Fragment, type ReactNode } from "react";
import { DraftNotice } from "@/components/draft-notice";
import { useGuardedForm } from "@/lib/forms";

export function BioForm({
  bio,
  save,
}: {
  bio: string;
  save: (data: FormData) => unknown;
}): ReactNode {
  const form = useGuardedForm({ action: save, draftKey: "bio", defaultValues: { bio } });

  return (
    <form {...form.formProps}>
      <Fragment key={form.fieldsKey}>
        <textarea aria-label="Bio" name="bio" defaultValue={form.values.bio} />
      </Fragment>
      <button type="submit">Save</button>
      <p role="status">{form.status !== "clean" && form.messages[form.status]}</p>
      <p role="alert">{form.failure?.message}</p>
      <DraftNotice draft={form.draft} />
    </form>
  );
}
