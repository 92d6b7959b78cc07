"use client";

import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Link } from "@/routing";
import { redirectTo, save } from "../beside/actions";
import { saveNote } from "../note/actions";

/** What a test can set and call. */
const controls = globalThis as { upload?: Promise<void>; poll?: unknown; expire?: unknown };
controls.poll = () => save("");
controls.expire = () => redirectTo("/login");

async function uploadAndSave(data: FormData) {
  await controls.upload;
  return saveNote(data);
}

/** A form among buttons and Server Actions that are not its save. */
export default function Toolbar() {
  return (
    <main>
      <h1>toolbar</h1>
      <GuardedForm action={uploadAndSave} draftKey="toolbar">
        <button id="bold" type="button">
          Bold
        </button>
        <button id="suggest" type="button" onClick={() => redirectTo("/login")}>
          Suggest a title
        </button>
        <input id="text" name="text" aria-label="Text" />
        <SaveBar />
      </GuardedForm>
      <Link id="link" href="/list">
        List
      </Link>
    </main>
  );
}
