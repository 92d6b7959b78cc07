// What a Server Action's reply says, and the replies that Next gets in its place.
//
// Assumes: the reply tells of a redirect in `x-action-redirect`, as "<URL>;<push or replace>", and of
//   stale data in `x-action-revalidated`. Test: "another form's redirect asks" in lab/hosts.

import type { Destination } from "../core/attempt";
import * as basePath from "./base-path";

const flightType = "text/x-component";
export const revalidatedHeader = "x-action-revalidated";

export interface Redirect extends Destination {
  to: URL;
  type: "push" | "replace";
}

export function redirectOf(reply: Response): Redirect | undefined {
  const [href, type] = reply.headers.get("x-action-redirect")?.split(";") ?? [];
  if (!href) return;
  // Next reads "./next" as below the page, where a browser would read it as beside it.
  const page = location.pathname.replace(/\/?$/, "/");
  const to = href.startsWith(".") ? new URL(page + href, location.href) : basePath.resolve(href);
  const willUnload = to.origin !== location.origin;
  return { to, type: type === "replace" ? "replace" : "push", willUnload };
}

/**
 * The error of an action that called `notFound()`, `unauthorized()` or `forbidden()`.
 *
 * Assumes: the reply has that status, and the row that its "a" points to is an error with this
 *   digest. Test: "notFound() in the action …" in lab/hosts.
 */
export async function accessErrorOf(reply: Response): Promise<Error | undefined> {
  if (![401, 403, 404].includes(reply.status)) return;
  const digest = `NEXT_HTTP_ERROR_FALLBACK;${reply.status}`;
  // The status alone could be the page's, under an action that worked.
  const body = await reply.clone().text();
  const row = body.match(/"a":"\$@(\w+)"/)?.[1];
  if (body.includes(`${row}:E{"digest":"${digest}"`)) {
    return Object.assign(new Error(digest), { digest });
  }
  return undefined;
}

/**
 * Assumes: Next 15.3 takes any page, such as a captive portal's, for an action's
 *   empty result, so a save that never ran would look saved. Later versions throw this.
 *   Test: "an action that the server no longer knows …" in lab/hosts.
 */
export function refuseOtherContent({ ok, headers }: Response): void {
  if (ok && !headers.get("content-type")?.startsWith(flightType)) {
    throw new Error("An unexpected response was received from the server.");
  }
}

/**
 * Assumes: this is the Flight reply of an action that returned "" and changed nothing. An empty
 * string, as code that expected an object or a message can still read and render that.
 * Test: "another form's redirect asks" in lab/hosts.
 */
export function replyThatStays(): Response {
  return new Response('0:{"a":"","f":""}\n', { headers: { "content-type": flightType } });
}
