// Assumes: `window.next.router` is the object whose methods `useRouter()` and `next/form` call.
//   Without it, a repeated push loses its options, and a failed refresh asks.
//   Test: "… keeps its scroll option over Leave" in lab/hosts.

export interface RouterOptions {
  scroll?: boolean;
  transitionTypes?: string[];
}

/** The part of Next's router in use here. */
export interface Router {
  push(href: string, options?: RouterOptions): void;
  replace(href: string, options?: RouterOptions): void;
  refresh(): void;
}

interface NextGlobal {
  /** False in the Pages Router. */
  appDir?: boolean;
  router?: Router;
  version?: string;
}

/** Undefined where Next does not run, as in a unit test or a story. */
export function nextGlobal(): NextGlobal | undefined {
  // An element with the id "next" has the same name, but is no property of the window itself.
  return Object.hasOwn(globalThis, "next") ? (globalThis as { next?: NextGlobal }).next : undefined;
}

/** Calls back with the App Router's instance, before any component has taken its methods. */
export function whenRouterExists(found: (router: Router) => void): void {
  const next = nextGlobal();
  if (!next?.appDir) return;
  if (next.router) {
    found(next.router);
    return;
  }

  const setEarlier = Object.getOwnPropertyDescriptor(next, "router")?.set;
  Object.defineProperty(next, "router", {
    configurable: true,
    set(router: Router) {
      Object.defineProperty(next, "router", { value: router, writable: true, enumerable: true });
      setEarlier?.(router);
      found(router);
    },
  });
}
