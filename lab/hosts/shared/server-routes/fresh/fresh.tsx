"use client";

import { GuardedForm } from "@/components/guarded-form";
import { saveNote } from "../note/actions";

/** A new record, whose first autosave puts its id into the address as the test says. */
export function Fresh() {
  return (
    <main>
      <h1>fresh</h1>
      <GuardedForm
        action={saveNote}
        draftKey="fresh"
        autosave={50}
        onSaved={() => history.replaceState(null, "", sessionStorage.address)}
      >
        <input id="text" name="text" aria-label="Text" />
      </GuardedForm>
    </main>
  );
}
