"use client";

import { usePathname, useRouter } from "next/navigation";
import {
  createElement,
  Fragment,
  type ReactNode,
  Suspense,
  startTransition,
  useEffect,
  useLayoutEffect,
  useState,
} from "react";
import { useStore } from "./bindings";
import { type Attempt, ask, cancel, current, finish, mayCommit, until } from "./store/machine";
import { CHECKING } from "./store/phases";
import { watchShallowUpdates } from "./watchers/router";
import { bridge } from "./watchers/transition";

/** Mount once, in the root layout, around `children`. */
export function NavigationProvider({ children }: { children?: ReactNode }): ReactNode {
  // No JSX, which saves the guard an import.
  const reader = createElement(Suspense, null, createElement(ReadBasePath));
  return createElement(Fragment, null, createElement(Hold), reader, children);
}

/** The mark of the last render that got through. */
let rendered: Attempt | undefined;

/**
 * Next announces a navigation from inside its transition, so state set at that moment renders,
 * waits and commits with the new page. While this component suspends, React keeps the old one.
 */
function Hold(): undefined {
  "use no memo";
  const router = useRouter();
  const [marked, setMarked] = useState<Attempt>();
  const checking = useStore(() => current?.phase === CHECKING && current, false);

  // Rendering for `checking` has flushed pending updates, so "mark as saved, then push" is seen.
  useEffect(() => {
    if (checking) ask(checking);
  }, [checking]);

  // A clean-up, as that runs before React empties the old page's refs, which `discard` may need.
  useLayoutEffect(() => () => rendered && finish(rendered), [marked]);

  useLayoutEffect(() => {
    if (process.env.NODE_ENV !== "production" && !bridge.watching) {
      throw new Error(
        "Navigation guards need Next 15.3 or later, and this line in instrumentation-client.ts " +
          '(in src/, if the app has that folder): export { onRouterTransitionStart } from "./lib/navigation/instrumentation";',
      );
    }
    bridge.router = router;
    bridge.mark = (attempt) => startTransition(() => setMarked(attempt));
  });

  useEffect(() => {
    // Next patches `history` in an effect that runs after this one.
    queueMicrotask(watchShallowUpdates);
    return () => {
      if (current?.held) cancel(current);
    };
  }, []);

  // Thrown, as `use()` would go on replaying the first promise after it has resolved.
  if (marked && !mayCommit(marked)) throw until((moved) => moved);
  rendered = marked;
}

/** Apart from `Hold`, because `usePathname` suspends while a dynamic route is prerendered. */
function ReadBasePath(): undefined {
  const pathname = usePathname();
  useLayoutEffect(() => {
    // Next announces URLs without `basePath`, and has no public way to read it.
    const full = location.pathname.replace(/\/?$/, "/");
    bridge.basePath = full.substring(0, full.lastIndexOf(pathname));
  }, [pathname]);
}
