import type { Metadata } from "next";
import Link from "next/link";
import { type ReactNode, Suspense } from "react";
import { buttonStyle } from "@/components/ui/button";
import { ArticleFacts } from "../article-facts";
import { BackToArticles } from "../back-to-articles";
import { FocusOnReturn } from "../focus-on-return";
import { Skeleton } from "../skeleton";
import { DeleteButton } from "./delete-button";
import { loadArticle } from "./load-article";

type Props = PageProps<"/articles/[id]">;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title } = await loadArticle((await params).id);
  return { title };
}

async function ArticleView({ params }: Pick<Props, "params">): Promise<ReactNode> {
  const article = await loadArticle((await params).id);
  return (
    <article className="grid grid-cols-1 gap-5">
      <header className="flex flex-wrap items-start gap-x-2 gap-y-4">
        <div className="grid min-w-0 grow basis-96 gap-3">
          <h1 dir="auto" className="wrap-anywhere font-semibold text-2xl tracking-tight">
            {article.title}
          </h1>
          <ArticleFacts article={article} />
        </div>
        <DeleteButton id={article.id} title={article.title} version={article.version} />
        <Link href={`/articles/${article.id}/edit`} className={buttonStyle("primary")}>
          Edit
        </Link>
      </header>
      <div className="wrap-anywhere whitespace-pre-wrap rounded-xl border bg-card p-5 leading-7 [unicode-bidi:plaintext] sm:p-8">
        {article.body || (
          <span className="text-muted-foreground">This article has no text yet.</span>
        )}
      </div>
      <FocusOnReturn />
    </article>
  );
}

export default function ArticlePage({ params }: Props): ReactNode {
  return (
    <>
      <BackToArticles />
      <Suspense fallback={<Skeleton label="Loading the article" blocks={["h-16 w-2/3", "h-56"]} />}>
        <ArticleView params={params} />
      </Suspense>
    </>
  );
}
