// The watchers that matter only once there is a guard. The first guard starts them, so a page with
// none does not load their code.

import { watchUses } from "./browser/interactions";
import { watchTyping } from "./browser/typing";
import { watchUnload } from "./browser/unload";
import { watchActions } from "./next/actions";
import { Bystanders } from "./next/bystanders";
import { requestHandlers } from "./next/fetch";
import { Owners } from "./next/owners";
import { watchPageRequests } from "./next/page-requests";
import { store } from "./tab";

let isStarted = false;

export function startGuarding(): void {
  if (isStarted) return;
  isStarted = true;
  watchUnload();
  watchTyping();

  const owners = new Owners(store.guards);
  const bystanders = new Bystanders(store.guards);
  watchUses(owners);
  watchUses(bystanders);
  requestHandlers.onAction = watchActions(owners, bystanders);
  requestHandlers.onPage = watchPageRequests();
}
