import Link from "next/link";
import type { ReactNode } from "react";

export function SiteHeader(): ReactNode {
  return (
    <header className="border-b bg-surface">
      <nav
        aria-label="Site"
        className="mx-auto flex h-14 max-w-6xl items-center gap-4 px-4 text-sm"
      >
        <Link href="/" className="mr-auto font-semibold tracking-tight">
          Guarded
        </Link>
        <Link href="/articles" className="text-muted hover:text-ink">
          Articles
        </Link>
      </nav>
    </header>
  );
}
