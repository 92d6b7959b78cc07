import Link from "next/link";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { sections } from "./catalogue";
import { CatalogueCards } from "./catalogue-cards";

export default function HomePage(): ReactNode {
  return (
    <div className="grid gap-14 pb-8">
      <div className="max-w-2xl pt-4 sm:pt-12">
        <h1 className="text-balance font-semibold text-4xl tracking-tight sm:text-5xl">
          Guarded navigation for Next.js
        </h1>
        <p className="mt-5 text-pretty text-lg text-muted">
          A starter in which nobody loses typed text and nobody is asked needlessly. Links, router
          calls and the Back button wait for an answer, and you keep writing stock Next.js.
        </p>
        <div className="mt-7 flex flex-wrap gap-3">
          <Link href="/articles/1/edit" className={buttonStyle("primary")}>
            Try the editor
          </Link>
          <Link href="/articles" className={buttonStyle()}>
            Browse the articles
          </Link>
        </div>
        <p className="mt-3 text-muted text-sm">
          Change the title there, then press your browser’s Back button.
        </p>
      </div>
      {sections.map(({ href, title, summary, entries }) => (
        <section key={href}>
          <h2 className="font-semibold text-xl tracking-tight">{title}</h2>
          <p className="mt-1 mb-5 text-muted">{summary}</p>
          <CatalogueCards entries={entries} />
        </section>
      ))}
    </div>
  );
}
