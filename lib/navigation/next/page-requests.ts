// Next asks the server for a page as soon as a navigation starts. The request of one that was taken
// back is parked here: it must not be sent before the user agrees, and it must not fail, or Next
// would load that page. Test: "many Stays and a Leave make one request" in e2e/hosts.
import { pageOf, samePage } from "../core/page";
import type { Tab } from "../tab";
import type { RouterRequest } from "./fetch";

/** Assumes: Next sends a navigation's request within this time. It first awaits a hash for it. */
const requestDelayMs = 500;
/** After Leave, a parked request waits this long for the repeated navigation to bring its own. */
const repeatDelayMs = 100;

const never = (): Promise<never> => new Promise(() => {});

/**
 * Assumes: Next 16 says "refetch" when it knows the route. It has then cached placeholders that wait
 *   for this reply, and other pages may share them.
 *   Test: "a page that was declined still opens by Back, and by a redirect" in e2e/scenarios.
 */
const isShared = ({ headers }: RouterRequest): boolean => treeOf(headers).includes("refetch");
/** Assumes: Next 15 caches the promise of a request with high priority, and does not ask again. */
const isCached = ({ priority }: RouterRequest): boolean => priority === "high";
const treeOf = (headers: Headers): string => headers.get("next-router-state-tree") ?? "";

/** Returns the handler for the router's page requests. */
export function watchPageRequests({
  store,
  transition,
}: Tab): (request: RouterRequest) => Promise<Response> {
  /** The page of the last navigation that was taken back, and whether its request has come. */
  let takenBack: { page: URL | null; hasRequest: boolean } | undefined;
  /** The page of the last navigation that may go. */
  let allowed: URL | null = null;
  let movedAt = 0;
  /** Only the newest of equal requests is waited for. */
  const parked = new Map<string, RouterRequest>();

  transition.takenBack.subscribe(({ navigation }) => {
    takenBack = { page: navigation.to, hasRequest: false };
  });
  store.moved.subscribe(({ phase, attempt }) => {
    movedAt = performance.now();
    if (phase === "going") allowed = attempt.navigation.to;
    if (phase === "checking") allowed = null;
  });
  const nextGoing = (): Promise<void> => store.moved.next(({ phase }) => phase === "going");

  /** After an instant Leave, the first request is the old navigation's and the second the new's. */
  function wasTakenBack({ page }: RouterRequest): boolean {
    if (!takenBack || !samePage(page, takenBack.page)) return false;
    if (performance.now() > movedAt + requestDelayMs) return false;
    const isFirst = !takenBack.hasRequest;
    takenBack.hasRequest = true;
    return isFirst || !samePage(page, allowed);
  }

  async function park(request: RouterRequest, id: string): Promise<Response> {
    const isAllowed = (): boolean => samePage(request.page, allowed);
    const isReplaced = (): boolean => parked.get(id) !== request;
    if (!isAllowed() && !isShared(request) && !isCached(request)) return never();
    parked.set(id, request);

    if (!isAllowed() && isShared(request)) {
      await nextGoing();
      if (isReplaced()) return never();
      if (!isAllowed()) {
        // The page that the user goes to may need it. If it fails, a refresh replaces what waits.
        const reply = await request.send().catch(() => undefined);
        if (reply?.ok) return unpark(id, reply);
        transition.provider?.router.refresh();
      }
    }
    while (!isAllowed() && !isReplaced()) await nextGoing();
    if (!isCached(request)) await new Promise((resolve) => setTimeout(resolve, repeatDelayMs));
    return isReplaced() ? never() : unpark(id, send(request));
  }

  function unpark<T>(id: string, reply: T): T {
    parked.delete(id);
    return reply;
  }

  /** Next answers a failed request with a page load, and tells nobody why. */
  function send(request: RouterRequest): Promise<Response> {
    const failed = (error: unknown): void => store.requestFailed(request.page, error);
    const reply = request.send();
    reply.then(
      ({ ok, status }) => ok || failed(new Error(`The server answered ${status}.`)),
      failed,
    );
    return reply;
  }

  return async (request) => {
    // Until the check is over, it is open whether the navigation is taken back.
    if (store.state.phase === "checking")
      await store.moved.next(({ phase }) => phase !== "checking");

    const id = `${pageOf(request.page)} ${treeOf(request.headers)}`;
    return wasTakenBack(request) ? park(request, id) : unpark(id, send(request));
  };
}
