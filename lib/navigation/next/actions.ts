// A Server Action's reply can take the page away with no navigation announced. So it is read here
// before Next sees it.

import { loadPage } from "../browser/page-loads";
import * as position from "../browser/position";
import { inputs } from "../browser/uses";
import { safely } from "../core/faults";
import { type Guard, isOn } from "../core/guards";
import { samePage } from "../core/page";
import { Signal } from "../core/signal";
import { callRouter, store } from "../tab";
import type { GuardOptions } from "../types";
import * as basePath from "./base-path";
import { findBystanders } from "./bystanders";
import { isFromAnotherBuild } from "./deployment";
import type { RouterRequest } from "./fetch";
import { findOwners, type Owner } from "./owners";
import {
  accessErrorOf,
  type Redirect,
  redirectOf,
  refuseOtherContent,
  replyThatStays,
  revalidatedHeader,
} from "./replies";
import * as transition from "./transition";

/** Every one of the owners hears of it, and any one can say no. */
function allAgree(
  own: Owner[],
  ask: (options: GuardOptions, certain: boolean) => unknown,
): boolean {
  const answers = own.map(({ guard, certain }) => safely(() => ask(guard.options, certain), false));
  return !answers.includes(false);
}

const refresh = (): boolean => callRouter((router) => router.refresh());
const isAtRisk = (): boolean => store.guards.on().length > 0;

/** Next has not heard that its caches are stale. Now, a refresh could take the form away. */
async function refreshOnNextPage(reply: Response): Promise<void> {
  if (!reply.headers.has(revalidatedHeader)) return;
  const here = position.shown.href;
  await position.changed.next(() => !samePage(here, position.shown.href));
  refresh();
}

function stay(reply: Response): Response {
  refreshOnNextPage(reply);
  return replyThatStays();
}

function follow({ to, type }: Redirect): void {
  const isRouted =
    basePath.contains(to) && callRouter((router) => router[type](basePath.hrefOf(to)));
  if (!isRouted) loadPage(to, type);
}

/**
 * `isBystander` speaks for the guards with no `element`. `overtakenAt` is the page that was on
 * screen, if a navigation has overtaken the action.
 */
function onRedirect(
  reply: Response,
  redirect: Redirect,
  own: Owner[],
  isBystander: (guard: Guard) => boolean,
  overtakenAt: string | undefined,
): Response {
  const savers = own.filter(({ certain }) => certain).map(({ guard }) => guard);
  const concerns = (guard: Guard): boolean =>
    guard.options.element ? !savers.includes(guard) : isBystander(guard);
  const repeat = (): void => follow(redirect);
  const mayGo = (): boolean =>
    store.isGoing(store.report({ destination: redirect, by: "redirect", concerns, repeat }));
  const isSamePage = samePage(redirect.to, position.shown.href);

  // The destination that the user chose wins. If they stay, their save goes on to its own.
  if (store.state.question) {
    if (savers.length > 0 && !isSamePage && store.state.phase === "asking") {
      afterStay(() => mayGo() && repeat());
    }
    return stay(reply);
  }
  const hasStayed = store.state.phase === "idle" && samePage(overtakenAt, position.shown.href);
  if (hasStayed && savers.length > 0 && !isSamePage) {
    if (mayGo()) repeat();
    return stay(reply);
  }

  // Neither of these leaves the page, but Next would reset it.
  if ((overtakenAt || isSamePage) && store.guards.on().some(concerns)) {
    queueMicrotask(refresh);
    return replyThatStays();
  }
  if (overtakenAt) return reply;

  // Not held until the answer, as that would block the queue that "Save and leave" needs.
  if (!mayGo()) return stay(reply);
  // A guard whose `when` lets it through counts on staying mounted, as in a layout. Next would
  // mount everything around the action's form afresh, which a call of the router does not.
  const navigation = store.describe(redirect);
  if (store.guards.on().some((guard) => concerns(guard) && !isOn(guard, navigation))) {
    repeat();
    return stay(reply);
  }
  // It takes the place of a navigation that began before the action did.
  transition.dropped();
  return reply;
}

/** Runs `then` if the open question ends in Stay, with nothing typed meanwhile. */
async function afterStay(then: () => void): Promise<void> {
  const inputsBefore = inputs;
  await store.moved.next(({ phase }) => phase === "idle" || phase === "going");
  if (store.state.phase === "idle" && inputs === inputsBefore) then();
}

/**
 * After a new deployment, or behind a proxy that redirects, Next would fetch the stale data and
 * then load another page over the form.
 */
async function withoutRefresh(reply: Response, byProxy: boolean): Promise<Response> {
  if (!reply.headers.has(revalidatedHeader) || !isAtRisk()) return reply;
  if (!byProxy && !(await isFromAnotherBuild(reply.clone()).catch(() => false))) return reply;
  refreshOnNextPage(reply);
  const headers = new Headers(reply.headers);
  headers.delete(revalidatedHeader);
  return new Response(reply.body, { status: reply.status, headers });
}

/** Takes the action's reply, if one came. Gives the one for Next, or none to let the request fail. */
type OnReply = (reply: Response | undefined) => Promise<Response | undefined>;

/** Notes what is known as an action leaves. */
function followAction({ page, body: sent, isEarly }: RouterRequest): OnReply {
  const ended = new Signal();
  if (!isEarly) store.guards.tell({ type: "action", ended: ended.next() });
  const ownersAtEnd = isEarly ? () => [] : findOwners();
  const isBystander = isEarly ? () => true : findBystanders(sent);
  // Assumes: Next drops the redirect of an action that a navigation has overtaken.
  //   Test: "a redirect that a link has overtaken …" in lab/hosts.
  let overtakenAt: string | undefined;
  const unsubscribe = transition.interrupted.subscribe(() => {
    overtakenAt ??= position.shown.href;
  });

  return async (reply) => {
    unsubscribe();
    ended.emit();

    const own = ownersAtEnd();
    const status = reply?.status ?? 0;
    const mayPass = allAgree(own, ({ onReply }, certain) =>
      onReply?.({ status, headers: reply?.headers, sent, certain }),
    );
    if (!reply) return mayPass ? undefined : replyThatStays();
    const redirect = redirectOf(reply);
    const byProxy = reply.redirected && !samePage(reply.url, page);
    const to = byProxy ? new URL(reply.url) : redirect?.to;
    const mayFollow =
      !to || allAgree(own, ({ followRedirect }) => followRedirect?.(to, { byProxy }));
    if (!mayPass || !mayFollow) return stay(reply);
    if (redirect) return onRedirect(reply, redirect, own, isBystander, overtakenAt);

    // The action fails as it would have, but Next does not get the page that came with it.
    const accessError = isAtRisk() && (await accessErrorOf(reply));
    if (accessError) {
      refreshOnNextPage(reply);
      throw accessError;
    }
    if (own.length > 0) refuseOtherContent(reply);
    return withoutRefresh(reply, byProxy);
  };
}

/** The actions that wait for the network, by their ids. */
const waiting = new Map<string | null, OnReply>();

/**
 * The handler for Server Actions.
 *
 * Assumes: with `experimental.useOffline`, Next sets the variable below, and sends an action again
 *   for as long as its request fails. Test: lab/hosts/offline.spec.ts.
 */
export async function onAction(request: RouterRequest): Promise<Response> {
  const id = request.headers.get("next-action");
  const onReply = waiting.get(id) ?? followAction(request);
  waiting.delete(id);
  const sending = request.send();
  const reply = await sending.catch(() => undefined);
  if (reply || !process.env.__NEXT_USE_OFFLINE) return (await onReply(reply)) ?? sending;
  waiting.set(id, onReply);
  return sending;
}
