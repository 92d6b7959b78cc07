// The watchers that matter only once there is a guard. The first guard starts them, so a page with
// none does not load their code.

import { watchTyping } from "./browser/typing";
import { watchUnload } from "./browser/unload";
import { watchUses } from "./browser/uses";
import { onAction } from "./next/actions";
import { requestHandlers } from "./next/fetch";
import { watchPageRequests } from "./next/page-requests";

let isStarted = false;

export function startGuarding(): void {
  if (isStarted) return;
  isStarted = true;
  watchUnload();
  watchTyping();
  watchUses();
  requestHandlers.onAction = onAction;
  requestHandlers.onPage = watchPageRequests();
}
