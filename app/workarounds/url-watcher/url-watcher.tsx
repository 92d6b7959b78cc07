"use client";

import { usePathname, useSearchParams } from "next/navigation";
import { useEffect, useRef } from "react";
import { useBench } from "../_bench/bench";

/** The rendered path and query. A component that reads the query needs a `Suspense` above it. */
export function useUrl(): string {
  const pathname = usePathname();
  const query = useSearchParams().toString();
  return query ? `${pathname}?${query}` : pathname;
}

export function UrlWatcher(): null {
  const { log } = useBench();
  const url = useUrl();
  const previous = useRef(url);

  useEffect(() => {
    if (url !== previous.current) log(`Already at ${url}`);
    previous.current = url;
  }, [url, log]);

  return null;
}
