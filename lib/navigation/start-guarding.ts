// The watchers that matter only once there is a guard. The first guard starts them, so a page with
// none does not load their code.
import { watchUses } from "./browser/interactions";
import { watchActions } from "./next/actions";
import { requestHandlers } from "./next/fetch";
import { Owners } from "./next/owners";
import { watchPageRequests } from "./next/page-requests";
import { tab } from "./tab";

let isStarted = false;

export function startGuarding(): void {
  if (isStarted) return;
  isStarted = true;
  tab.unloadPrompt.start();

  const owners = new Owners(tab.store.guards);
  watchUses(tab, owners);
  requestHandlers.onAction = watchActions(tab, owners);
  requestHandlers.onPage = watchPageRequests(tab);
}
