"use client";

import { Activity, useState } from "react";
import { GuardedForm } from "@/components/guarded-form";
import { skipGuards } from "@/lib/navigation";
import { Link } from "@/routing";
import { saveNote } from "../note/actions";

/** A form in a tab that the app hides. */
export default function Tabs() {
  const [isShown, setShown] = useState(true);
  return (
    <main>
      <h1>tabs</h1>
      <button id="switch" type="button" onClick={() => setShown(!isShown)}>
        Switch
      </button>
      <Activity mode={isShown ? "visible" : "hidden"}>
        <GuardedForm action={saveNote} draftKey="tabs">
          <input id="text" name="text" aria-label="Text" required />
        </GuardedForm>
      </Activity>
      <Link id="link" href="/list">
        List
      </Link>{" "}
      <Link id="skip" href="/list" onClick={skipGuards}>
        Opted out
      </Link>
    </main>
  );
}
