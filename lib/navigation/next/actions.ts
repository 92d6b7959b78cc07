// A Server Action's reply can take the page away with no navigation announced. So it is read here
// before Next sees it.
//
// Assumes: the reply tells of a redirect in `x-action-redirect`, as "<URL>;<push or replace>", and of
//   stale data in `x-action-revalidated`. Test: "another form's redirect asks" in e2e/hosts.
import { loadPage } from "../browser/page-loads";
import type { Destination } from "../core/attempt";
import { safely } from "../core/faults";
import type { Guard } from "../core/guards";
import { samePage } from "../core/page";
import type { Tab } from "../tab";
import type { BasePath } from "./base-path";
import { isFromAnotherBuild } from "./deployment";
import type { RouterRequest } from "./fetch";

const flightType = "text/x-component";
const revalidatedHeader = "x-action-revalidated";

interface Redirect extends Destination {
  to: URL;
  type: "push" | "replace";
}

function redirectOf(reply: Response, basePath: BasePath): Redirect | undefined {
  const [href, type] = reply.headers.get("x-action-redirect")?.split(";") ?? [];
  if (!href) return;
  // Next reads "./next" as below the page, where a browser would read it as beside it.
  const page = location.pathname.replace(/\/?$/, "/");
  const to = href.startsWith(".") ? new URL(page + href, location.href) : basePath.resolve(href);
  const willUnload = to.origin !== location.origin;
  return { to, type: type === "replace" ? "replace" : "push", willUnload };
}

/**
 * Assumes: this is the Flight reply of an action that returned "" and changed nothing. An empty
 * string, as code that expected an object or a message can still read and render that.
 * Test: "another form's redirect asks" in e2e/hosts.
 */
function replyThatStays(): Response {
  return new Response('0:{"a":"","f":""}\n', { headers: { "content-type": flightType } });
}

/** Every one of the guards hears of it, and any one can say no. */
function mayFollow(guards: Guard[], to: URL, byProxy: boolean): boolean {
  const answers = guards.map(({ options }) =>
    safely(() => options.followRedirect?.(to, { byProxy }), false),
  );
  return !answers.includes(false);
}

/**
 * Assumes: Next 15.3 takes any page, such as a captive portal's, for an action's empty result, so a
 *   save that never ran would look saved. Later versions throw this.
 *   Test: "an action that the server no longer knows …" in e2e/hosts.
 */
function refuseOtherContent({ ok, headers }: Response): void {
  if (ok && !headers.get("content-type")?.startsWith(flightType)) {
    throw new Error("An unexpected response was received from the server.");
  }
}

/** Returns the handler for Server Actions. `lastUsed` tells where on the page one was started. */
export function watchActions(
  tab: Tab,
  lastUsed: () => Element | undefined,
): (request: RouterRequest) => Promise<Response> {
  const { store, transition, basePath, position } = tab;
  const refresh = (): void => transition.provider?.router.refresh();

  /** Next has not heard that its caches are stale. Now, a refresh could take the form away. */
  async function refreshOnNextPage(): Promise<void> {
    const here = position.shown.href;
    await position.changed.next(() => !samePage(here, position.shown.href));
    refresh();
  }

  function stay(reply: Response): Response {
    if (reply.headers.has(revalidatedHeader)) refreshOnNextPage();
    return replyThatStays();
  }

  function follow({ to, type }: Redirect): void {
    const router = transition.provider?.router;
    if (router && basePath.contains(to)) router[type](basePath.hrefOf(to));
    else loadPage(to, type);
  }

  function onRedirect(
    reply: Response,
    redirect: Redirect,
    own: Guard[],
    isDropped: boolean,
  ): Response {
    // Under an open question, the destination that the user chose wins.
    if (store.state.question) return stay(reply);
    // A guard without an element cannot tell its own form's redirect from another's.
    const concerns = (guard: Guard): boolean =>
      Boolean(guard.options.element) && !own.includes(guard);

    // Neither of these leaves the page, but Next would reset it.
    const isSamePage = samePage(redirect.to, position.shown.href);
    if ((isDropped || isSamePage) && store.guards.on().some(concerns)) {
      queueMicrotask(refresh);
      return replyThatStays();
    }
    if (isDropped) return reply;

    const repeat = (): void => follow(redirect);
    const attempt = store.report({ destination: redirect, by: "redirect", concerns, repeat });
    // Not held until the answer, as that would block the queue that "Save and leave" needs.
    if (!store.isGoing(attempt)) return stay(reply);
    // It takes the place of a navigation that began before the action did.
    transition.dropped();
    return reply;
  }

  /** After a new deployment, Next would fetch the stale data, and then reload over the form. */
  async function keepPageOverDeployment(reply: Response): Promise<Response> {
    if (!reply.headers.has(revalidatedHeader) || store.guards.on().length === 0) return reply;
    if (!(await isFromAnotherBuild(reply.clone()).catch(() => false))) return reply;
    refreshOnNextPage();
    const headers = new Headers(reply.headers);
    headers.delete(revalidatedHeader);
    return new Response(reply.body, { status: reply.status, headers });
  }

  return async ({ page, send }) => {
    const source = lastUsed() ?? null;
    const own = store.guards
      .all()
      .filter(({ options }) => options.element?.current?.contains(source));
    // Assumes: Next drops the redirect of an action that a navigation has overtaken.
    //   Test: "a redirect that a link has overtaken …" in e2e/hosts.
    let isDropped = false;
    const unsubscribe = transition.interrupted.subscribe(() => {
      isDropped = true;
    });
    const reply = await send().finally(unsubscribe);

    const redirect = redirectOf(reply, basePath);
    const byProxy = reply.redirected && !samePage(reply.url, page);
    const to = byProxy ? new URL(reply.url) : redirect?.to;
    if (to && !mayFollow(own, to, byProxy)) return stay(reply);
    if (redirect) return onRedirect(reply, redirect, own, isDropped);
    if (own.length > 0) refuseOtherContent(reply);
    return keepPageOverDeployment(reply);
  };
}
