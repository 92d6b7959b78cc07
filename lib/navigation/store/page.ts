/**
 * What makes two URLs the same page: origin, path and query. The hash does not count, nor does
 * what Next adds on its own: a trailing slash, `_rsc`, and the `.txt` of a static export.
 */
export function pageOf(href: string | URL): string {
  const { origin, pathname, searchParams } = new URL(href);
  searchParams.delete("_rsc");
  return `${origin + pathname.replace(/(\/index)?\.txt$|\/$/, "")}?${searchParams}`;
}

export const samePage = (a?: string | URL | null, b?: string | URL | null): boolean =>
  !!a && !!b && pageOf(a) === pageOf(b);
