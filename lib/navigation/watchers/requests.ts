// A thin `fetch` wrapper. It keeps the router from asking for a destination before the user has
// answered, and it notices a Server Action's redirect. The guard holds without it.
import { type Attempt, current, observers, until } from "../store/machine";
import { samePage } from "../store/page";
import { CHECKING, GOING } from "../store/phases";
import { bridge, report } from "./transition";

/** Next may still be preparing its request when a guard refuses at once. */
const lateRequestMs = 500;

export const isNavigationRequest = (input: unknown, init?: RequestInit): input is URL =>
  input instanceof URL && input.searchParams.has("_rsc") && init?.priority !== "low";

const isGoing = (moved?: Attempt): boolean => moved?.phase === GOING;

export function watchRequests(): void {
  let allowed: URL | null;
  let asked: URL | null;
  let movedAt = 0;

  observers.add((moved) => {
    const to = moved?.navigation.to;
    if (!to) return;
    movedAt = Date.now();
    if (isGoing(moved)) {
      allowed = to;
      asked = null;
    } else if (moved.held && moved.phase === CHECKING) {
      allowed = null;
      asked = to;
    }
  });

  const send = fetch;
  window.fetch = async (input, init) => {
    if (
      isNavigationRequest(input, init) &&
      samePage(input, asked) &&
      (current?.held || Date.now() < movedAt + lateRequestMs)
    ) {
      // "refetch" means that Next knows the route, and other pages may share what it waits for.
      // So it is sent with the next navigation to anywhere, and replaced by a refresh if it fails.
      if (/refetch/.test(JSON.stringify(init?.headers))) {
        await until(isGoing);
        const early = await send(input, init).catch(() => {});
        if (early?.ok) return early;
        if (!samePage(input, allowed)) bridge.router?.refresh();
      }
      // Parked until the user does go there. It must not fail before, or Next would load that
      // page, and it must not be dropped, as Next caches its promise.
      while (!samePage(input, allowed)) await until(isGoing);
    }

    const before = movedAt;
    const response = await send(input, init);
    const [href, type] = response.headers.get("x-action-redirect")?.split(";") ?? [];
    // Next drops the redirect of an action that a navigation has overtaken.
    if (href && before === movedAt) {
      const to = new URL(href, location.href);
      report(
        { to, type: type as "push" | "replace", willUnload: to.origin !== location.origin },
        { exempt: true, redirect: true },
      );
    }
    return response;
  };
}
