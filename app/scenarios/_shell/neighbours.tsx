import Link from "next/link";
import type { ReactNode } from "react";
import { sections } from "../../catalogue";

/** The demos before and after this one, for reading the catalogue in order. */
export function Neighbours({ href }: { href: string }): ReactNode {
  const entries = sections.flatMap(({ entries }) => entries);
  const at = entries.findIndex((entry) => entry.href === href);
  const sides = [
    { caption: "Previous demo", entry: entries[at - 1], style: "" },
    { caption: "Next demo", entry: entries[at + 1], style: "col-start-2 text-right" },
  ];
  return (
    <nav aria-label="More demos" className="grid grid-cols-2 gap-3 text-sm xl:col-span-2">
      {sides.map(
        ({ caption, entry, style }) =>
          entry && (
            <Link
              key={caption}
              href={entry.href}
              prefetch={false}
              className={`rounded-xl border p-4 font-medium hover:border-input ${style}`}
            >
              <span className="block font-normal text-muted-foreground text-xs">{caption}</span>
              {entry.title}
            </Link>
          ),
      )}
    </nav>
  );
}
