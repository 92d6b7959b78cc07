import Link from "next/link";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { pageSize, withFilters } from "@/lib/articles/filters";
import type { Listing } from "@/lib/articles/listing";

export function Pagination({ listing }: { listing: Listing }): ReactNode {
  const { filters, total, hasMore } = listing;
  const pages = Math.ceil(total / pageSize);
  if (pages === 1) return null;

  const link = (label: string, page: number): ReactNode =>
    page >= 1 &&
    page <= pages && (
      <Link href={withFilters("/articles", { ...filters, page })} className={buttonStyle()}>
        {label}
      </Link>
    );

  return (
    <nav aria-label="Pages" className="grid grid-cols-[1fr_auto_1fr] items-center gap-3">
      <div>{link("Previous", filters.page - 1)}</div>
      <p className="text-muted-foreground text-sm">
        Page {filters.page}
        {!hasMore && ` of ${pages}`}
      </p>
      <div className="text-right">{link("Next", filters.page + 1)}</div>
    </nav>
  );
}
