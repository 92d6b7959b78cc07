import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { type Article, statusLabels } from "@/lib/articles/article";

const tones = { draft: "neutral", review: "warning", published: "success" } as const;
const day = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeZone: "UTC" });

/** An article's status, date and tags on one line. */
export function ArticleFacts({ article }: { article: Article }): ReactNode {
  const updated = new Date(article.updatedAt);
  return (
    <p className="flex flex-wrap items-center gap-x-3 gap-y-1 text-muted text-xs">
      <Badge tone={tones[article.status]}>{statusLabels[article.status]}</Badge>
      <time dateTime={updated.toISOString()}>Updated {day.format(updated)}</time>
      {article.tags.map((tag) => (
        <span key={tag} className="wrap-anywhere">
          #<bdi>{tag}</bdi>
        </span>
      ))}
    </p>
  );
}
