import type { Metadata } from "next";
import Link from "next/link";
import { type ReactNode, Suspense } from "react";
import { buttonStyle } from "@/components/ui/button";
import { ArticleListing } from "./listing/article-listing";
import { DraftList } from "./listing/draft-list";
import { Skeleton } from "./skeleton";

export const metadata: Metadata = { title: "Articles" };

export default function ArticlesPage({ searchParams }: PageProps<"/articles">): ReactNode {
  return (
    <>
      <div className="mb-6 flex items-center justify-between gap-4">
        <h1 className="font-semibold text-2xl tracking-tight">Articles</h1>
        <Link href="/articles/new" className={buttonStyle("primary")}>
          New article
        </Link>
      </div>
      <DraftList />
      <Suspense
        fallback={<Skeleton label="Loading articles" blocks={["h-16", "h-5 w-32", "h-screen"]} />}
      >
        <ArticleListing searchParams={searchParams} />
      </Suspense>
    </>
  );
}
