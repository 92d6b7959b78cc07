import { GuardedForm } from "@/components/guarded-form";
import { SaveBar } from "@/components/save-bar";
import { Link } from "@/routing";
import { saveNote } from "./actions";
import { Stars } from "./stars";

/** A Server Component, so the form's children are plain nodes. */
export default function Page() {
  return (
    <main>
      <h1>note</h1>
      <GuardedForm action={saveNote} draftKey="note">
        <textarea id="text" name="text" aria-label="Text" defaultValue="Note" />
        <Stars name="stars" defaultValue={1} />
        <SaveBar />
      </GuardedForm>
      <Link id="link" href="/list">
        List
      </Link>
    </main>
  );
}
