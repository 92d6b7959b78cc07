// The entry for instrumentation-client.ts. It runs before hydration, and starts the watchers.
import { wrapHistory } from "./browser/history-methods";
import { watchInteractions } from "./browser/interactions";
import { keepVisits } from "./browser/keep-visits";
import { watchPageLoads } from "./browser/page-loads";
import { watchTraversals } from "./browser/traversals";
import { watchPageHide } from "./browser/unload";
import { watchActions } from "./next/actions";
import { wrapFetch } from "./next/fetch";
import { watchHistoryWrites } from "./next/history-writes";
import { Owners } from "./next/owners";
import { watchPageRequests } from "./next/page-requests";
import { guardRefreshes } from "./next/refresh";
import { watchRouter } from "./next/router";
import { expectToBeCalled } from "./next/set-up";
import { tab } from "./tab";

const { store, position, unloadPrompt } = tab;

position.start();
keepVisits(position);
wrapHistory(tab, { onWrite: watchHistoryWrites(tab), onGo: watchTraversals(tab) });

const owners = new Owners(store.guards);
watchInteractions(tab, owners);
wrapFetch({ onPage: watchPageRequests(tab), onAction: watchActions(tab, owners) });
guardRefreshes(tab);

watchPageLoads(tab);
unloadPrompt.start();
watchPageHide(store);

const onStart = watchRouter(tab);
const hook = process.env.NODE_ENV === "production" ? onStart : expectToBeCalled(onStart, tab);

/** Next calls this as it starts a navigation. */
export function onRouterTransitionStart(href: string, type: "push" | "replace" | "traverse"): void {
  hook(href, type);
}
