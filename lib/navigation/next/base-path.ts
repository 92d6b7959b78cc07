// Assumes: the router, its hook and a Server Action's redirect speak of URLs without `basePath`,
//   and there is no public way to read it. Test: the host with a `basePath` in lab/hosts.
import { Signal } from "../core/signal";

export const learned: Signal = new Signal();
/** Empty until it has been learned, which can be after other components have hydrated. */
export let prefix: string = "";

/** It is what the address has before the result of `usePathname()`. */
export function learnFrom(pathname: string): void {
  const full = location.pathname.replace(/\/?$/, "/");
  prefix = full.substring(0, full.lastIndexOf(pathname));
  learned.emit();
}

/** The URL that the router means by `href`. */
export function resolve(href: string): URL {
  return new URL(href.startsWith("/") ? prefix + href : href, location.href);
}

export function contains(url: URL): boolean {
  return url.origin === location.origin && `${url.pathname}/`.startsWith(`${prefix}/`);
}

/** What to give the router for a URL of this app. */
export function hrefOf({ pathname, search, hash }: URL): string {
  return (pathname.slice(prefix.length) || "/") + search + hash;
}
