import Link from "next/link";
import type { ReactNode } from "react";
import { type CatalogueEntry, sections } from "./catalogue";
import { SectionLink } from "./section-link";

/** Text in which backticks mark code. */
export function WithCode({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, index) =>
    index % 2 ? (
      <code key={index} className="font-mono text-[0.9em] text-ink">
        {part}
      </code>
    ) : (
      part
    ),
  );
}

export function CatalogueCards({ entries }: { entries: CatalogueEntry[] }): ReactNode {
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(16rem,1fr))] gap-3">
      {entries.map(({ href, title, summary }) => (
        <li key={href} className="relative rounded-xl border bg-surface p-4 hover:border-control">
          {/* A prefetch would load the demo's code into the page that only lists it. */}
          <Link href={href} prefetch={false} className="font-medium after:absolute after:inset-0">
            {title}
          </Link>
          <p className="mt-1 text-muted text-sm">
            <WithCode text={summary} />
          </p>
        </li>
      ))}
    </ul>
  );
}

/** Every section's cards, for the home page. */
export function CatalogueSections(): ReactNode {
  return sections.map(({ href, title, summary, entries }) => (
    <section key={href}>
      <h2 className="font-semibold text-xl tracking-tight">{title}</h2>
      <p className="mt-1 mb-5 text-muted">{summary}</p>
      <CatalogueCards entries={entries} />
    </section>
  ));
}

/** A link to each section, for the header. A prefetch would load the demos' code into every page. */
export function CatalogueLinks(): ReactNode {
  return sections.map(({ href, title }) => (
    <SectionLink key={href} href={href} prefetch={false}>
      {title}
    </SectionLink>
  ));
}
