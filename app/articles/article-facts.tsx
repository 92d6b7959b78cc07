import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { type Article, statusLabels } from "@/lib/articles/article";
import { LocalDay } from "./local-day";

const tones = { draft: "neutral", review: "warning", published: "success" } as const;

const dateLabels = { createdAt: "Created", updatedAt: "Updated" };

interface ArticleFactsProps {
  article: Article;
  date?: keyof typeof dateLabels;
}

/** An article's status, date and tags on one line. */
export function ArticleFacts({ article, date = "updatedAt" }: ArticleFactsProps): ReactNode {
  const time = new Date(article[date]);
  return (
    <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-muted-foreground text-xs">
      <Badge tone={tones[article.status]}>{statusLabels[article.status]}</Badge>
      <time dateTime={time.toISOString()}>
        {dateLabels[date]} <LocalDay time={article[date]} />
      </time>
      {article.tags.map((tag) => (
        <span key={tag} className="wrap-anywhere">
          #<bdi>{tag}</bdi>
        </span>
      ))}
    </p>
  );
}
