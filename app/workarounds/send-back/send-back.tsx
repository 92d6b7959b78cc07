"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef } from "react";
import { question, useBench } from "../_bench/bench";
import { useUrl } from "../url-watcher/url-watcher";

export function SendBack(): null {
  const { unsaved, log } = useBench();
  const router = useRouter();
  const url = useUrl();
  const accepted = useRef(url);
  const seen = useRef(url);

  useEffect(() => {
    if (url === seen.current) return;
    seen.current = url;
    if (url === accepted.current) return;

    if (unsaved && !confirm(question)) {
      log(`Already at ${url}: sending the user back`);
      router.replace(accepted.current);
    } else {
      accepted.current = url;
    }
  }, [url, unsaved, router, log]);

  return null;
}
