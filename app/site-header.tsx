import Link from "next/link";
import type { ReactNode } from "react";
import { CatalogueLinks } from "./catalogue-cards";
import { SectionLink } from "./section-link";

export function SiteHeader(): ReactNode {
  return (
    <header className="border-b bg-card">
      <nav
        aria-label="Site"
        className="mx-auto flex h-14 max-w-6xl items-center gap-4 px-4 text-sm sm:gap-6"
      >
        <Link
          href="/"
          className="mr-auto flex items-center gap-2 py-2 font-semibold tracking-tight"
        >
          <svg viewBox="7 5 18 22" aria-hidden="true" className="h-5 fill-brand">
            <path d="M16 6l8 3v7c0 5-3.5 8.5-8 10-4.5-1.5-8-5-8-10V9z" />
            <path
              d="M14 12.5v6M18 12.5v6"
              strokeWidth={2}
              strokeLinecap="round"
              className="stroke-card"
            />
          </svg>
          <span className="max-sm:sr-only">Guarded</span>
        </Link>
        <SectionLink href="/articles">Articles</SectionLink>
        <CatalogueLinks />
      </nav>
    </header>
  );
}
