import Link from "next/link";
import type { ReactNode } from "react";
import type { CatalogueEntry } from "./catalogue";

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
