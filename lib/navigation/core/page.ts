/**
 * What makes two URLs the same page: origin, path and query. Neither the hash nor a trailing slash
 * counts.
 */
export function pageOf(href: string | URL): string {
  const { origin, pathname, searchParams } = new URL(href);
  return `${origin}${pathname.replace(/\/$/, "")}?${searchParams}`;
}

export function samePage(a?: string | URL | null, b?: string | URL | null): boolean {
  return a && b ? pageOf(a) === pageOf(b) : false;
}

/** The same, whatever the query. */
export function samePath(a: URL, b: URL | null): boolean {
  return samePage(a.origin + a.pathname, b && b.origin + b.pathname);
}
