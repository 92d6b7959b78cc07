import { notFound } from "next/navigation";
import { cache } from "react";
import { type Article, parseArticleId } from "@/lib/articles/article";
import { database } from "@/lib/articles/database";
import { findArticle } from "@/lib/articles/store";

/** The article that a URL names, read once for each request. Without one, the 404 page. */
export const loadArticle: (segment: string) => Promise<Article> = cache(async (segment) => {
  const id = parseArticleId(segment);
  return (id && (await findArticle(await database(), id))) || notFound();
});
