// Assumes: the router, its hook and a Server Action's redirect speak of URLs without `basePath`,
//   and there is no public way to read it. Test: the host with a `basePath` in lab/hosts.
import { Signal } from "../core/signal";

export class BasePath {
  readonly learned = new Signal();
  /** Empty until it has been learned, which can be after other components have hydrated. */
  prefix = "";

  /** It is what the address has before the result of `usePathname()`. */
  learnFrom(pathname: string): void {
    const full = location.pathname.replace(/\/?$/, "/");
    this.prefix = full.substring(0, full.lastIndexOf(pathname));
    this.learned.emit();
  }

  /** The URL that the router means by `href`. */
  resolve(href: string): URL {
    return new URL(href.startsWith("/") ? this.prefix + href : href, location.href);
  }

  contains(url: URL): boolean {
    return url.origin === location.origin && `${url.pathname}/`.startsWith(`${this.prefix}/`);
  }

  /** What to give the router for a URL of this app. */
  hrefOf({ pathname, search, hash }: URL): string {
    return (pathname.slice(this.prefix.length) || "/") + search + hash;
  }
}
