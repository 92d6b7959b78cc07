"use client";

import { createContext, Fragment, type ReactNode, use, useMemo } from "react";
import { restart } from "./restart";
import type { PortableOptions, PortableRouter, RouterAdapter } from "./types";

const AdapterContext = createContext<RouterAdapter | null>(null);

interface ProviderProps {
  /** Its members are hooks, so it must be the same object on every render. */
  adapter: RouterAdapter;
  children: ReactNode;
}

export function PortableRouterProvider({ adapter, children }: ProviderProps): ReactNode {
  const { Root = Fragment } = adapter;
  return (
    <AdapterContext value={adapter}>
      <Root>{children}</Root>
    </AdapterContext>
  );
}

/** The host's router. The options add a guard and listeners for as long as the caller is mounted. */
export function usePortableRouter({ guard, ...listeners }: PortableOptions = {}): PortableRouter {
  "use no memo";
  const adapter = use(AdapterContext);
  if (!adapter) throw new Error("usePortableRouter needs a <PortableRouterProvider> above it.");
  adapter.useGuard(guard ?? { enabled: false });
  adapter.useEvents(listeners);
  const router = adapter.useRouter();
  return useMemo(
    () => ({ ...router, restart: (href) => restart(href, router.pathname) }),
    [router],
  );
}
