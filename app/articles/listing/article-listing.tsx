import Link from "next/link";
import type { SearchParams } from "nuqs/server";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { database } from "@/lib/articles/database";
import { loadFilters } from "@/lib/articles/filters";
import { type Listing, listArticles } from "@/lib/articles/listing";
import { ArticleRow } from "./article-row";
import { FilterBar } from "./filter-bar";
import { Pagination } from "./pagination";
import { Results } from "./results";

function countOf({ total, hasMore }: Listing): string {
  const count = `${total.toLocaleString("en")} ${total === 1 ? "article" : "articles"}`;
  return hasMore ? `More than ${count}` : count;
}

function NoArticles({ filters }: Pick<Listing, "filters">): ReactNode {
  return filters.q || filters.status || filters.tag ? (
    <EmptyState title="No articles match" text="Try fewer words, or another status or tag.">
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
          <NoArticles filters={listing.filters} />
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
    </div>
  );
}
