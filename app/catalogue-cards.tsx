import Link from "next/link";
import type { ReactNode } from "react";
import { byGroup, type CatalogueEntry, sections } from "./catalogue";
import { CatalogueArrival } from "./catalogue-arrival";
import { SectionLink } from "./section-link";

/** Text in which backticks mark code. */
export function WithCode({ text }: { text: string }): ReactNode {
  return text.split("`").map((part, index) =>
    index % 2 ? (
      <code key={index} className="font-mono text-[0.9em] text-foreground">
        {part}
      </code>
    ) : (
      part
    ),
  );
}

export function CatalogueCards({
  entries,
  columns = "grid-cols-[repeat(auto-fill,minmax(16rem,1fr))]",
}: {
  entries: CatalogueEntry[];
  columns?: string;
}): ReactNode {
  return (
    <ul className={`grid gap-3 ${columns}`}>
      {entries.map(({ href, title, summary }) => (
        <li key={href} className="relative rounded-xl border bg-card p-4 hover:border-input">
          {/* A prefetch would load the demo's code into the page that only lists it. */}
          <Link href={href} prefetch={false} className="font-medium after:absolute after:inset-0">
            {title}
          </Link>
          <p className="mt-1 text-muted-foreground text-sm">
            <WithCode text={summary} />
          </p>
        </li>
      ))}
    </ul>
  );
}

function TitleList({
  entries,
  className,
}: {
  entries: CatalogueEntry[];
  className?: string;
}): ReactNode {
  return (
    <ul className={className}>
      {entries.map(({ href, title }) => (
        <li key={href}>
          <Link
            href={href}
            prefetch={false}
            className="inline-block py-1 text-brand text-sm hover:underline"
          >
            {title}
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** For the home page: each section's featured entries as cards, and the rest by title. */
export function CatalogueSections(): ReactNode {
  const columns = "grid grid-cols-2 gap-x-8 lg:grid-cols-4";
  const lists = sections.map(({ href, title, summary, entries, featured = [] }) => {
    const first = featured.flatMap((href) => entries.filter((entry) => entry.href === href));
    const rest = entries.filter((entry) => !first.includes(entry));
    const groups = byGroup(rest);
    return (
      <section key={href} className="grid grid-cols-1 gap-6">
        <div>
          <h2 className="font-semibold text-xl tracking-tight">{title}</h2>
          <p className="mt-1 text-muted-foreground">{summary}</p>
        </div>
        {first.length > 0 && <CatalogueCards entries={first} columns="md:grid-cols-3" />}
        {groups.length === 1 ? (
          <TitleList entries={rest} className={columns} />
        ) : (
          <div className={`${columns} gap-y-6`}>
            {groups.map(([name, members]) => (
              <div key={name}>
                <h3 className="mb-1 font-medium text-sm">{name}</h3>
                <TitleList entries={members} />
              </div>
            ))}
          </div>
        )}
      </section>
    );
  });
  return (
    <>
      {lists}
      <CatalogueArrival />
    </>
  );
}

/** A link to each section, for the header. A prefetch would load the demos' code into every page. */
export function CatalogueLinks(): ReactNode {
  return sections.map(({ href, title }) => (
    <SectionLink key={href} href={href} prefetch={false}>
      {title}
    </SectionLink>
  ));
}
