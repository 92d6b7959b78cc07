// Assumes: Next 16 gives up the page's data as soon as `router.refresh()` is called. If the reply
//   then fails, only a page load can end that, and until then no transition commits, not even a
//   save's. So over unsaved text, a refresh first makes sure that it can succeed.
//   Test: "a refresh that finds no network …" in lab/hosts.

import { startTransition } from "react";
import { samePage } from "../core/page";
import { store } from "../tab";
import { isFromAnotherBuild, ourDeployment } from "./deployment";
import { pageOfRequest } from "./fetch";
import { whenRouterExists } from "./instance";

async function canRefresh(): Promise<boolean> {
  const url = new URL(location.href);
  url.searchParams.set("_rsc", "");
  const headers = new Headers({ rsc: "1" });
  // A host with skew protection then answers from this page's deployment, as it would to Next.
  if (ourDeployment()) headers.set("x-deployment-id", ourDeployment());
  try {
    const reply = await fetch(url.href, { headers, cache: "no-store" });
    // A proxy may have sent it to a sign-in page.
    const isThisPage = samePage(pageOfRequest(reply.url), pageOfRequest(url));
    return reply.ok && isThisPage && !(await isFromAnotherBuild(reply));
  } catch {
    return false;
  }
}

export function guardRefreshes(): void {
  const isAtRisk = (): boolean => store.state.phase !== "going" && store.guards.on().length > 0;

  /** Resolves to false if the refresh would fail while there is still something to lose. */
  function mayRefresh(): Promise<boolean> {
    return new Promise((resolve) => {
      const settle = (may: boolean): void => {
        for (const unsubscribe of subscriptions) unsubscribe();
        resolve(may);
      };
      const onChange = (): void => queueMicrotask(() => isAtRisk() || settle(true));
      const subscriptions = [
        store.moved.subscribe(onChange),
        store.guards.changed.subscribe(onChange),
      ];
      canRefresh().then(settle);
    });
  }

  whenRouterExists((router) => {
    const { refresh } = router;
    router.refresh = () => {
      store.guards.tell({ type: "refresh" });
      if (!isAtRisk()) return refresh();
      // Async, so that the caller's own transition stays pending meanwhile.
      startTransition(async () => {
        if (await mayRefresh()) refresh();
      });
    };
  });
}
