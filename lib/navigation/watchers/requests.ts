// A thin `fetch` wrapper. It keeps the router from asking for a destination before the user has
// answered, and it notices a Server Action's redirect. The guard holds without it.
import { current, observers } from "../store/machine";
import { pageOf } from "../store/page";
import { report } from "./transition";

/** Next may still be preparing its request when a guard refuses at once. */
const lateRequestMs = 500;

export const isNavigationRequest = (input: unknown, init?: RequestInit): input is URL =>
  input instanceof URL && input.searchParams.has("_rsc") && init?.priority !== "low";

export function watchRequests(): void {
  // A parked request is never rejected, which would make Next load the whole page, and never
  // forgotten, as Next caches its promise. It is sent when the user does go to that page.
  const parked = new Map<string, (() => void)[]>();
  let movedAt = 0;

  observers.add((moved) => {
    if (!moved?.navigation.to) return;
    const page = pageOf(moved.navigation.to);
    const waiting = parked.get(page) ?? [];
    movedAt = Date.now();
    if (moved.phase === "going") {
      parked.delete(page);
      for (const resume of waiting) resume();
    } else if (moved.held && moved.phase === "checking") {
      parked.set(page, waiting);
    }
  });

  const send = fetch;
  window.fetch = async (input, init) => {
    const waiting =
      isNavigationRequest(input, init) &&
      (current?.held || Date.now() < movedAt + lateRequestMs) &&
      parked.get(pageOf(input));
    if (waiting) await new Promise<void>((resume) => waiting.push(resume));

    const before = movedAt;
    const response = await send(input, init);
    const [href, type] = response.headers.get("x-action-redirect")?.split(";") ?? [];
    // Next drops the redirect of an action that a navigation has overtaken.
    if (href && before === movedAt) {
      const to = new URL(href, location.href);
      report(
        { to, type: type === "replace" ? type : "push", willUnload: to.origin !== location.origin },
        { exempt: true, redirect: true },
      );
    }
    return response;
  };
}
