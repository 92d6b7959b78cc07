const trimSlash = (path: string): string => path.replace(/\/$/, "");

/** Loads the document at `href`. The base path is what the address has before `pathname`. */
export function restart(href: string, pathname: string): void {
  const [full, own] = [trimSlash(location.pathname), trimSlash(pathname)];
  const base = full.endsWith(own) ? full.slice(0, full.length - own.length) : "";
  const to = new URL(/^\/(?!\/)/.test(href) ? base + href : href, location.href);
  if (to.origin !== location.origin) {
    throw new TypeError(`restart needs an address in this app, and got "${href}".`);
  }
  const onlyScrolls = to.hash && to.pathname === location.pathname && to.search === location.search;
  location.assign(to);
  if (onlyScrolls) location.reload();
}
