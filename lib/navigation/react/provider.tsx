"use client";

import { useParams, usePathname, useRouter, useSelectedLayoutSegments } from "next/navigation";
import {
  type ReactNode,
  Suspense,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from "react";
import * as basePath from "../next/base-path";
import * as transition from "../next/transition";
import { store } from "../tab";
import { useSetUpCheck } from "./use-set-up-check";
import { useSignal } from "./use-signal";

/** Mount once, in the root layout, around `children`. */
export function NavigationProvider({ children }: { children?: ReactNode }): ReactNode {
  return (
    <>
      <Gate />
      <Suspense>
        <RouteReader />
      </Suspense>
      {children}
    </>
  );
}

/**
 * Its mark is set inside Next's transition, so it renders, waits and commits with the new page.
 * While this component suspends, React keeps the old one.
 */
function Gate(): undefined {
  "use no memo";
  const router = useRouter();
  const [mark, setMark] = useState(transition.latestMark);
  useSetUpCheck();

  // An insertion effect comes before any effect that navigates, and Strict Mode runs it once.
  useInsertionEffect(() => transition.connect(router, setMark), [router]);
  useInsertionEffect(() => () => queueMicrotask(abandonIfUnprovided), []);

  // This render flushes the app's pending updates, so "mark as saved, then push" is seen.
  useSignal(() => store.state.phase === "checking" && store.state, false, store.moved);
  useEffect(() => transition.onRendered());
  // React lets input in while it renders the rest of the new page. This makes it come here again.
  useSignal(() => store.hasLateObjection(), false, store.guards.changed);

  // A clean-up, as that runs before React empties the old page's refs, which `discard` may need.
  useLayoutEffect(() => onPageChange, [mark]);

  // Thrown, as `use()` would go on replaying the first promise after it has resolved.
  if (!transition.mayRender(mark, (attempt) => store.mayCommit(attempt))) throw store.moved.next();
}

function onPageChange(): void {
  const mark = transition.onCommit();
  if (!mark?.attempt) return;
  const { attempt, staying } = mark;
  // A guard can stay while its form goes, as when it is in a layout and the form in a page.
  for (const guard of staying) {
    const form = guard.options.element?.current ?? guard.field;
    const isShown = (): boolean => Boolean(form?.getClientRects().length);
    if (isShown()) queueMicrotask(() => isShown() || attempt.discard(guard));
  }
  store.arrived(attempt, staying);
}

/** An error page for the whole app takes the provider away, and no commit would be reported. */
function abandonIfUnprovided(): void {
  if (!transition.router()) store.abandoned(transition.dropped());
}

/** Apart from `Gate`, because these hooks suspend while a dynamic route is prerendered. */
function RouteReader(): undefined {
  // Their types include null in an app that also has a Pages Router.
  const pathname = usePathname() ?? "";
  const params = useParams();
  useLayoutEffect(() => basePath.learnFrom(pathname), [pathname]);
  // After a shallow update of the path, only the segments tell when another page comes.
  const route = `${pathname} ${useSelectedLayoutSegments()}`;
  // A passive effect starts after all those that end in the same commit.
  useEffect(() => store.guards.showRoute(route), [route]);

  // Assumes: Next 16 makes a new object of the params when a navigation is taken back, which runs
  //   the app's effects again. Test: "an effect that depends on useParams() …" in lab/hosts.
  useLayoutEffect(() => {
    if (params && Object.keys(params).length > 0) store.doubtGuards();
  }, [params]);
}
