"use client";

import { GuardedForm } from "@/components/guarded-form";
import { Link } from "@/routing";
import { saveNote } from "../note/actions";
import { Stars } from "../note/stars";

export default function Page() {
  return (
    <main>
      <h1>journal</h1>
      <GuardedForm
        action={saveNote}
        draftKey="journal"
        defaultValues={{ text: "", stars: 1 }}
        // So long that only leaving saves.
        autosave={600_000}
        onSaved={({ trigger }) => sessionStorage.setItem("savedBy", trigger)}
      >
        {(values) => (
          <>
            <input id="text" name="text" aria-label="Text" defaultValue={values.text} />
            <Stars name="stars" defaultValue={values.stars} />
          </>
        )}
      </GuardedForm>
      <Link id="link" href="/list">
        List
      </Link>
    </main>
  );
}
