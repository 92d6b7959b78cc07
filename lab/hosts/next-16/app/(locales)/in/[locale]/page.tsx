import Link from "next/link";
import { GuardedForm } from "@/components/guarded-form";
import { saveNote } from "../../../(main)/note/actions";

// It reads its locale, so Next must fetch the other one's page.
export default async function Translated({ params }: { params: Promise<{ locale: string }> }) {
  return (
    <main lang={(await params).locale}>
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
