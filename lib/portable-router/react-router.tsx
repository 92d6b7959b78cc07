import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { matchRoutes, type RouteObject, useLocation, useNavigate, useParams } from "react-router";
import type { AdapterRouter, PortableGuard, RouterAdapter } from "./types";
import { type Members, useSharedBlocker } from "./use-shared-blocker";

const MembersContext = createContext<Members>({ guards: new Set(), listeners: new Set() });

function Root({ children }: { children: ReactNode }): ReactNode {
  const [members] = useState<Members>(() => ({ guards: new Set(), listeners: new Set() }));
  useSharedBlocker(members);
  return <MembersContext value={members}>{children}</MembersContext>;
}

/** Keeps the latest `value` in `set` while the caller is mounted. */
function useMember<T>(set: Set<{ current: T }>, value: T): void {
  const member = useRef(value);
  useLayoutEffect(() => {
    member.current = value;
  });
  useLayoutEffect(() => {
    set.add(member);
    return () => void set.delete(member);
  }, [set]);
}

function useGuard(guard: PortableGuard): void {
  useMember(use(MembersContext).guards, guard);
  // React Router's blocker does not cover reload and close.
  useEffect(() => {
    if (!guard.enabled) return;
    const ask = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", ask);
    return () => removeEventListener("beforeunload", ask);
  }, [guard.enabled]);
}

function loadCode(routes: RouteObject[], href: string): void {
  for (const { route } of matchRoutes(routes, href) ?? []) {
    const loaders =
      typeof route.lazy === "function" ? [route.lazy] : Object.values(route.lazy ?? {});
    // A failure shows when the user goes there.
    for (const load of loaders) load?.().catch(() => {});
  }
}

function useReactRouter(routes: RouteObject[]): AdapterRouter {
  const go = useNavigate();
  const params = useParams();
  const { pathname, search } = useLocation();
  return useMemo(
    () => ({
      navigate: (href, { replace, scroll } = {}) =>
        void go(href, { replace, preventScrollReset: scroll === false }),
      back: () => void go(-1),
      prefetch: (href) => loadCode(routes, href),
      params,
      pathname,
      searchParams: new URLSearchParams(search),
    }),
    [go, routes, params, pathname, search],
  );
}

/** For a React Router 7 data router. Given the routes, `prefetch` loads their `lazy` code. */
export function createReactRouterAdapter(routes: RouteObject[] = []): RouterAdapter {
  return {
    Root,
    useRouter: () => useReactRouter(routes),
    useGuard,
    useEvents: (listeners) => useMember(use(MembersContext).listeners, listeners),
  };
}
