import Link from "next/link";
import type { ReactNode } from "react";
import { buttonStyle } from "@/components/ui/button";
import type { Article } from "@/lib/articles/article";
import type { Sort } from "@/lib/articles/filters";
import { ArticleFacts } from "../article-facts";
import { DraftMark } from "./draft-mark";

export function ArticleRow({ article, sort }: { article: Article; sort: Sort }): ReactNode {
  const { id, title, body } = article;
  return (
    <li className="relative flex items-start gap-2 p-4">
      <div className="grid min-w-0 grow grid-cols-1 gap-1.5">
        <h2 dir="auto" className="wrap-anywhere text-left font-medium">
          <Link href={`/articles/${id}`} className="hover:underline">
            {title}
          </Link>
        </h2>
        <p dir="auto" className="truncate text-left text-muted-foreground text-sm">
          {body}
        </p>
        <ArticleFacts
          article={article}
          date={sort === "newest" || sort === "oldest" ? "createdAt" : "updatedAt"}
        />
        <DraftMark id={id} />
      </div>
      <Link
        href={`/articles/${id}/edit`}
        aria-label={`Edit ${title}`}
        className={`${buttonStyle("ghost")} -mt-1.5 -mr-2`}
      >
        Edit
      </Link>
    </li>
  );
}
