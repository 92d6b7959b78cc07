import Link from "next/link";
import type { ReactNode } from "react";
import { sections } from "./catalogue";

const linkStyle = "py-2 text-muted hover:text-ink";

export function SiteHeader(): ReactNode {
  return (
    <header className="border-b bg-surface">
      <nav
        aria-label="Site"
        className="mx-auto flex h-14 max-w-6xl items-center gap-3 px-4 text-sm sm:gap-6"
      >
        <Link href="/" className="mr-auto py-2 font-semibold tracking-tight">
          Guarded
        </Link>
        <Link href="/articles" className={linkStyle}>
          Articles
        </Link>
        {/* A prefetch would load the demos' code into every page. */}
        {sections.map(({ href, title }) => (
          <Link key={href} href={href} prefetch={false} className={linkStyle}>
            {title}
          </Link>
        ))}
      </nav>
    </header>
  );
}
