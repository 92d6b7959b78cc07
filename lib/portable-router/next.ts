"use client";

import { useParams, usePathname, useRouter, useSearchParams } from "next/navigation";
import { useMemo } from "react";
import { type NavigationDetails, useNavigationEvents, useNavigationGuard } from "../navigation";
import type { AdapterRouter, PortableListeners, PortableNavigation, RouterAdapter } from "./types";

function useNextRouter(): AdapterRouter {
  const router = useRouter();
  // Their types include null in an app that also has a Pages Router.
  const params = useParams();
  const pathname = usePathname() ?? "/";
  const query = useSearchParams();
  return useMemo(
    () => ({
      navigate: (href, { replace, scroll } = {}) =>
        router[replace ? "replace" : "push"](href, { scroll }),
      back: () => router.back(),
      prefetch: (href) => router.prefetch(href),
      params: Object.fromEntries(
        Object.entries(params ?? {}).map(([name, value]) => [
          name,
          decodeURIComponent([value].flat().join("/")),
        ]),
      ),
      pathname,
      searchParams: new URLSearchParams(query ?? ""),
    }),
    [router, params, pathname, query],
  );
}

const portable = ({ from, to, fromKey, toKey }: NavigationDetails): PortableNavigation => ({
  from,
  to: to ?? from,
  fromKey,
  toKey,
});

function useEvents({ onStart, onEnd }: PortableListeners): void {
  useNavigationEvents({
    onStart: (navigation) => onStart?.(portable(navigation)),
    onComplete: (navigation) => onEnd?.(portable(navigation), "complete"),
    onCancel: (navigation) => onEnd?.(portable(navigation), "cancel"),
    onError: (navigation) => onEnd?.(portable(navigation), "error"),
  });
}

/** For the App Router. It needs `NavigationProvider` in the root layout. */
export const nextAdapter: RouterAdapter = {
  useRouter: useNextRouter,
  useGuard: useNavigationGuard,
  useEvents,
};
