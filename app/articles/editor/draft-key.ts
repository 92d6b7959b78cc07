import { parseArticleId } from "@/lib/articles/article";

/** Names an article's drafts in the browser. Drafts outlive releases, so this must not change. */
export function draftKey(id: number | undefined): string {
  return `article:${id ?? "new"}`;
}

/** The stored article that a draft is for. None if it is a new one's, or another form's. */
export function articleIdOf(key: string): number | undefined {
  const id = parseArticleId(key.slice(key.indexOf(":") + 1));
  return key === draftKey(id) ? id : undefined;
}
