import type { ComponentType, ReactNode } from "react";

/** An `href` is a path in the app, without its base path. It may have a query and a hash. */
export interface AdapterRouter {
  navigate: (href: string, options?: { replace?: boolean; scroll?: boolean }) => void;
  back: () => void;
  /** Loads ahead whatever the framework can. */
  prefetch: (href: string) => void;
  /** Decoded. A catch-all is one string with slashes in it. */
  params: Readonly<Record<string, string | undefined>>;
  pathname: string;
  /** A copy: changing it moves nothing. */
  searchParams: URLSearchParams;
}

export interface PortableRouter extends AdapterRouter {
  /** Loads the app afresh at `href`, dropping everything in memory. Guards still ask. */
  restart: (href: string) => void;
}

export interface PortableNavigation {
  from: URL;
  to: URL;
  /** The history key of the entry that is left. */
  fromKey: string;
  /** The destination's history key. Certain only once the navigation is complete. */
  toKey?: string;
}

export type PortableOutcome = "complete" | "cancel" | "error";

/** Every start has exactly one end. Neither fires while the path and query stay the same. */
export interface PortableListeners {
  onStart?: (navigation: PortableNavigation) => void;
  onEnd?: (navigation: PortableNavigation, outcome: PortableOutcome) => void;
}

export interface PortableGuard {
  enabled: boolean;
  /** Answers whether to leave. Without it, the host asks in its own way. Throwing means no. */
  confirm?: () => boolean | Promise<boolean>;
  /** The question, when the host asks. */
  message?: string;
  /** Runs once the user has agreed and the page has changed. */
  discard?: () => void;
}

export interface PortableOptions extends PortableListeners {
  guard?: PortableGuard;
}

/** What a framework must supply. The three hooks run in each caller of `usePortableRouter`. */
export interface RouterAdapter {
  useRouter: () => AdapterRouter;
  useGuard: (guard: PortableGuard) => void;
  useEvents: (listeners: PortableListeners) => void;
  /** Mounted once by the provider, for whatever the hooks share. */
  Root?: ComponentType<{ children: ReactNode }>;
}
