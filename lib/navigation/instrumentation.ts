// The entry for instrumentation-client.ts. It runs before hydration, and starts the watchers that
// every page needs. start-guarding.ts has the rest.
import { wrapHistory } from "./browser/history-methods";
import { watchInteractions } from "./browser/interactions";
import { keepVisits } from "./browser/keep-visits";
import { watchPageLoads } from "./browser/page-loads";
import { watchTraversals } from "./browser/traversals";
import { watchPageHide } from "./browser/unload";
import { wrapFetch } from "./next/fetch";
import { watchHistoryWrites } from "./next/history-writes";
import { guardRefreshes } from "./next/refresh";
import { watchRouter } from "./next/router";
import { expectToBeCalled } from "./next/set-up";
import { tab } from "./tab";

const { store, position, unloadPrompt } = tab;

position.start();
keepVisits(position);
const writes = watchHistoryWrites(tab);
wrapHistory(tab, { onWrite: writes.onWrite, onGo: watchTraversals(tab) });

watchInteractions(tab);
wrapFetch();
guardRefreshes(tab);

watchPageLoads(tab);
unloadPrompt.start();
watchPageHide(store);

const onStart = watchRouter(tab, writes);
const hook = process.env.NODE_ENV === "production" ? onStart : expectToBeCalled(onStart, tab);

/** Next calls this as it starts a navigation. */
export function onRouterTransitionStart(href: string, type: "push" | "replace" | "traverse"): void {
  hook(href, type);
}
