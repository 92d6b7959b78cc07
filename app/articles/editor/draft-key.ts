/** Names an article's drafts in the browser. Drafts outlive releases, so this must not change. */
export function draftKey(id: number | undefined): string {
  return `article:${id ?? "new"}`;
}
