"use client";

import { usePathname, useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useRef, useState } from "react";

interface RouteListeners {
  /** Returning false holds the navigation until `allow` or `drop` is called. */
  onBefore: (href: string) => boolean;
  onStart: (href: string) => void;
  onComplete: (pathname: string) => void;
}

export interface RouteEvents {
  /** To be used in place of `router.push`. */
  push: (href: string) => void;
  held: boolean;
  allow: () => void;
  drop: () => void;
}

export function useRouteEvents({ onBefore, onStart, onComplete }: RouteListeners): RouteEvents {
  const router = useRouter();
  const [held, setHeld] = useState<string>();

  function start(href: string): void {
    setHeld(undefined);
    onStart(href);
    router.push(href);
  }
  const push = (href: string): void => (onBefore(href) ? start(href) : setHeld(href));

  const onClick = useEffectEvent((event: MouseEvent) => {
    const anchor = event.target instanceof Element && event.target.closest("a");
    if (!anchor || anchor.origin !== location.origin || anchor.target || anchor.hash) return;
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    push(anchor.pathname + anchor.search);
  });
  useEffect(() => {
    const listener = (event: MouseEvent): void => onClick(event);
    document.addEventListener("click", listener, true);
    return () => document.removeEventListener("click", listener, true);
  }, []);

  const pathname = usePathname();
  const previous = useRef(pathname);
  useEffect(() => {
    if (pathname !== previous.current) onComplete(pathname);
    previous.current = pathname;
  });

  return {
    push,
    held: held !== undefined,
    allow: () => held && start(held),
    drop: () => setHeld(undefined),
  };
}
