import Link from "next/link";
import { GuardedForm } from "@/components/guarded-form";
import { saveNote } from "../../../(main)/note/actions";

export default function Translated() {
  return (
    <main>
      <h1>translated</h1>
      <GuardedForm action={saveNote} draftKey="translated">
        <input id="text" name="text" aria-label="Text" />
      </GuardedForm>
      {["en", "de"].map((locale) => (
        <Link key={locale} id={locale} href={`/in/${locale}`} prefetch={false}>
          {locale}
        </Link>
      ))}
    </main>
  );
}
