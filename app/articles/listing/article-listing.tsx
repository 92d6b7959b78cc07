import Link from "next/link";
import type { SearchParams } from "nuqs/server";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { database } from "@/lib/articles/database";
import { loadFilters } from "@/lib/articles/filters";
import { type Listing, listArticles } from "@/lib/articles/listing";
import { FocusOnReturn } from "../focus-on-return";
import { ArticleRow } from "./article-row";
import { FilterBar } from "./filter-bar";
import { Pagination } from "./pagination";
import { Results } from "./results";

function countOf({ total, hasMore }: Listing): string {
  const count = `${total.toLocaleString("en")} ${total === 1 ? "article" : "articles"}`;
  return hasMore ? `More than ${count}` : count;
}

function NoArticles({ filters, isTagUnused }: Listing): ReactNode {
  const why = isTagUnused
    ? `No article has the tag “${filters.tag}”.`
    : "Try fewer words, or another status or tag.";
  return filters.q || filters.status || filters.tag ? (
    <EmptyState title="No articles match" text={why}>
      <Link href="/articles" className={buttonStyle()}>
        Clear filters
      </Link>
    </EmptyState>
  ) : (
    <EmptyState title="No articles yet" text="Whatever you write will be listed here.">
      <Link href="/articles/new" className={buttonStyle()}>
        Write the first one
      </Link>
    </EmptyState>
  );
}

export async function ArticleListing(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const filters = await loadFilters(props.searchParams);
  const listing = await listArticles(await database(), filters);

  return (
    <div className="grid grid-cols-1 gap-5">
      <FilterBar tags={listing.tags} />
      <Results count={countOf(listing)}>
        {listing.total === 0 ? (
          <NoArticles {...listing} />
        ) : (
          <>
            <ul aria-label="Articles" className="divide-y rounded-xl border bg-card">
              {listing.articles.map((article) => (
                <ArticleRow key={article.id} article={article} sort={filters.sort} />
              ))}
            </ul>
            <Pagination listing={listing} />
          </>
        )}
      </Results>
      <FocusOnReturn key={listing.articles.map(({ id }) => id).join()} otherwise="li h2 a" />
    </div>
  );
}
