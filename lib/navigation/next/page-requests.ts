// Next asks the server for a page as soon as a navigation starts. The request of one that was taken
// back is parked here: it must not be sent before the user agrees, and it must not fail, or Next
// would load that page. Test: "many Stays and a Leave make one request …" in lab/hosts.
import * as position from "../browser/position";
import { pageOf, samePage } from "../core/page";
import { callRouter, store } from "../tab";
import type { RouterRequest } from "./fetch";
import { nextGlobal } from "./instance";
import * as transition from "./transition";

/** Assumes: Next sends a navigation's request within this time. It first awaits a hash for it. */
const requestDelayMs = 500;
/** After Leave, a parked request waits this long for the repeated navigation to bring its own. */
const repeatDelayMs = 100;

function treeOf({ headers }: RouterRequest): string {
  return headers.get("next-router-state-tree") ?? "";
}

/**
 * Assumes: Next 16 says "refetch" when it knows the route. It has then cached placeholders that wait
 *   for this reply, and other pages may share them.
 *   Test: "a page that was declined still opens by Back, and by a redirect" in e2e/scenarios.
 */
function isShared(request: RouterRequest): boolean {
  return treeOf(request).includes("refetch");
}

/** Assumes: Next 15 may reuse a request with high priority, and has only five open at a time. */
function isQueued(request: RouterRequest): boolean {
  if (request.priority) return request.priority === "high";
  // Another wrapper of `fetch` has hidden it.
  return !isShared(request) && nextGlobal()?.version?.startsWith("15.") === true;
}

/** For a request that nothing waits for any more. Next 16 would act on any reply. */
async function drop(request: RouterRequest): Promise<Response> {
  if (!isQueued(request)) return new Promise(() => {});
  // Should something wait for it after all, Next loads the reply's URL.
  const empty = new Response(null, { status: 204 });
  return Object.defineProperty(empty, "url", { value: request.page.href });
}

/** Returns the handler for the router's page requests. */
export function watchPageRequests(): (request: RouterRequest) => Promise<Response> {
  /** The page of the last navigation that was taken back, and whether its request has come. */
  let takenBack: { page: URL | null; hasRequest: boolean } | undefined;
  /** The page of the last navigation that may go. */
  let allowed: URL | null = null;
  let movedAt = 0;
  let checkEnded = Promise.resolve();
  /** A newer request for the same data takes the place of a parked one. */
  const parked = new Map<string, RouterRequest>();

  transition.takenBack.subscribe(({ navigation }) => {
    takenBack = { page: navigation.to, hasRequest: false };
    movedAt = performance.now();
  });
  store.moved.subscribe(({ phase, attempt }) => {
    movedAt = performance.now();
    if (phase === "going") allowed = attempt.navigation.to;
    if (phase === "checking") allowed = null;
  });

  const idOf = (request: RouterRequest): string => `${pageOf(request.page)} ${treeOf(request)}`;
  const isAllowed = (request: RouterRequest): boolean => samePage(request.page, allowed);
  const isParked = (request: RouterRequest): boolean => parked.get(idOf(request)) === request;
  const nextGoing = (): Promise<void> => store.moved.next(({ phase }) => phase === "going");

  /** After an instant Leave, the first request is the old navigation's and the second the new's. */
  function wasTakenBack(request: RouterRequest): boolean {
    if (!takenBack || !samePage(request.page, takenBack.page)) return false;
    // The user has gone there since, and this is for a refresh or a link to the same page.
    if (samePage(request.page, position.shown.href)) return false;
    if (performance.now() > movedAt + requestDelayMs) return false;
    const isFirst = !takenBack.hasRequest;
    takenBack.hasRequest = true;
    return isFirst || !isAllowed(request);
  }

  async function park(request: RouterRequest): Promise<Response> {
    if (!isAllowed(request) && !isShared(request) && !isQueued(request)) return drop(request);
    parked.set(idOf(request), request);

    if (!isAllowed(request)) await nextGoing();
    if (!isAllowed(request) && isParked(request) && isShared(request)) {
      // The page that the user goes to may need it. If it fails, a refresh replaces what waits.
      const reply = await send(request).catch(() => undefined);
      if (reply?.ok) return reply;
      parked.set(idOf(request), request);
      callRouter((router) => router.refresh());
    }

    while (!isAllowed(request) && isParked(request)) await nextGoing();
    await transition.wait(repeatDelayMs);
    return isParked(request) ? send(request) : drop(request);
  }

  function send(request: RouterRequest): Promise<Response> {
    parked.delete(idOf(request));
    const reply = request.send();
    // Next answers a failed request with a page load, and tells nobody why.
    const failed = (error: unknown): void => store.requestFailed(request.page, error);
    reply.then(({ ok, status }) => {
      if (!ok) failed(new Error(`The server answered ${status}.`));
    }, failed);
    return reply;
  }

  return async (request) => {
    // Until the check is over, it is open whether the navigation is taken back. Later requests wait
    // for the same promise, which keeps them in order.
    if (store.state.phase === "checking") {
      checkEnded = store.moved.next(({ phase }) => phase !== "checking");
    }
    await checkEnded;
    return wasTakenBack(request) ? park(request) : send(request);
  };
}
