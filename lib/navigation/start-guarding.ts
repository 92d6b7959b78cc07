// The watchers that matter only once there is a guard. The first guard starts them, so a page with
// none does not load their code.
import { watchUses } from "./browser/interactions";
import { watchTyping } from "./browser/typing";
import { watchActions } from "./next/actions";
import { Bystanders } from "./next/bystanders";
import { requestHandlers } from "./next/fetch";
import { Owners } from "./next/owners";
import { watchPageRequests } from "./next/page-requests";
import { tab } from "./tab";

let isStarted = false;

export function startGuarding(): void {
  if (isStarted) return;
  isStarted = true;
  tab.unloadPrompt.start();
  watchTyping(tab.store);

  const owners = new Owners(tab.store.guards);
  const bystanders = new Bystanders(tab.store.guards);
  watchUses(tab, owners);
  watchUses(tab, bystanders);
  requestHandlers.onAction = watchActions(tab, owners, bystanders);
  requestHandlers.onPage = watchPageRequests(tab);
}
