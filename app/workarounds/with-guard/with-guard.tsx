"use client";

import { useRouter } from "next/navigation";
import { type ComponentType, type ReactNode, useEffect, useRef } from "react";
import { question, useBench } from "../_bench/bench";
import { useUrl } from "../url-watcher/url-watcher";

/** Wraps a page, and tries to bring the user back when the URL moves away from it. */
export function withGuard<Props extends object>(Page: ComponentType<Props>): ComponentType<Props> {
  return function Guarded(props: Props): ReactNode {
    const { unsaved, log } = useBench();
    const router = useRouter();
    const url = useUrl();
    const home = useRef(url);

    useEffect(() => {
      if (url === home.current) return;
      if (unsaved && !confirm(question)) {
        log(`Already at ${url}: sending the user back`);
        router.replace(home.current);
      } else {
        home.current = url;
      }
    }, [url, unsaved, router, log]);

    return <Page {...props} />;
  };
}
