// The entry for instrumentation-client.ts. It runs before hydration, and starts the watchers that
// every page needs. start-guarding.ts has the rest.

import { wrapHistory } from "./browser/history-methods";
import { watchInteractions } from "./browser/interactions";
import { watchPageLoads } from "./browser/page-loads";
import * as position from "./browser/position";
import { watchTraversals } from "./browser/traversals";
import { watchPageHide, watchUnload } from "./browser/unload";
import { wrapFetch } from "./next/fetch";
import { onWrite, watchUnmarkedArrivals } from "./next/history-writes";
import { guardRefreshes } from "./next/refresh";
import { watchRouter } from "./next/router";
import { expectToBeCalled } from "./next/set-up";

position.start();
watchUnmarkedArrivals();
wrapHistory({ onWrite, onGo: watchTraversals() });

watchInteractions();
wrapFetch();
guardRefreshes();

watchPageLoads();
watchUnload();
watchPageHide();

const onStart = watchRouter();
const hook = process.env.NODE_ENV === "production" ? onStart : expectToBeCalled(onStart);

/** Next calls this as it starts a navigation. */
export function onRouterTransitionStart(href: string, type: "push" | "replace" | "traverse"): void {
  hook(href, type);
}
