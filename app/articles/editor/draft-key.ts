import { parseArticleId } from "@/lib/articles/article";

/** Names an article's drafts in the browser. Drafts outlive releases, so this must not change. */
export function draftKey(id: number | undefined): string {
  return `article:${id ?? "new"}`;
}

/** The editor that offers a draft. None if the draft is another form's. */
export function editorPathOf(key: string): string | undefined {
  if (key === draftKey(undefined)) return "/articles/new";
  const id = parseArticleId(key.slice(key.indexOf(":") + 1));
  return id && key === draftKey(id) ? `/articles/${id}/edit` : undefined;
}
