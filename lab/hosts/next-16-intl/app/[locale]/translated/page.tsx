import { GuardedForm } from "@/components/guarded-form";
import { Link } from "@/routing";
import { saveNote } from "../note/actions";

/** A switch of locale mounts the root layout again, and the provider with it. */
export default function Translated() {
  return (
    <main>
      <h1>translated</h1>
      <GuardedForm action={saveNote} draftKey="translated">
        <input id="text" name="text" aria-label="Text" />
      </GuardedForm>
      {["en", "de"].map((locale) => (
        <Link key={locale} id={locale} href="/translated" locale={locale}>
          {locale}
        </Link>
      ))}
    </main>
  );
}
