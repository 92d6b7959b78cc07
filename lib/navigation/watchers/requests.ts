// A thin `fetch` wrapper. It keeps the router from asking for a destination before the user has
// answered, and it notices a Server Action's redirect. The guard holds without it.
import { current, finish, observers } from "../store/machine";
import { pageOf } from "../store/page";
import { shown } from "./position";
import { report } from "./transition";

/** Next may still be preparing its request when a guard refuses at once. */
const lateRequestMs = 500;

export const isNavigationRequest = (input: unknown, init?: RequestInit): input is URL =>
  input instanceof URL && input.searchParams.has("_rsc") && init?.priority !== "low";

export function watchRequests(): void {
  // A parked request is never rejected, which would make Next load the whole page, and never
  // forgotten, as Next caches its promise. It is sent when the user does go to that page.
  const parked = new Map<string, (() => void)[]>();
  let parkUntil = 0;
  let moves = 0;

  observers.add((moved) => {
    if (!moved?.navigation.to) return;
    const page = pageOf(moved.navigation.to);
    const waiting = parked.get(page) ?? [];
    moves++;
    if (moved.phase === "going") {
      parked.delete(page);
      for (const send of waiting) send();
    } else if (moved.held && moved.phase === "checking") {
      parked.set(page, waiting);
    }
    parkUntil = Date.now() + lateRequestMs;
  });

  function followRedirect(header: string): void {
    const [href = "", type] = header.split(/;(push|replace)$/);
    const to = new URL(href, location.href);
    const attempt = report(
      { to, type: type === "replace" ? type : "push", willUnload: to.origin !== location.origin },
      { exempt: true, redirect: true },
    );
    // No transition is announced, so the next write to history is its commit.
    const from = shown;
    observers.add(function awaitCommit() {
      if (attempt === current && shown === from) return;
      observers.delete(awaitCommit);
      if (attempt === current) finish(attempt);
    });
  }

  const send = fetch;
  window.fetch = (input, init) => {
    const waiting =
      isNavigationRequest(input, init) &&
      (current?.held || Date.now() < parkUntil) &&
      parked.get(pageOf(input));
    if (waiting) return new Promise<void>((go) => waiting.push(go)).then(() => send(input, init));

    const before = moves;
    return send(input, init).then((response) => {
      const redirect = response.headers.get("x-action-redirect");
      // Next drops the redirect of an action that a navigation has overtaken.
      if (redirect && before === moves) followRedirect(redirect);
      return response;
    });
  };
}
