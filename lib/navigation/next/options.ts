// A navigation that was taken back is repeated with its own `scroll` and `transitionTypes`. Next's
// hook does not tell them, so they are read where the app gave them. No text depends on this file:
// if it finds nothing, the repeated navigation scrolls to the top.
//
// Assumes: a DOM node knows its React fiber, which leads to the props of its `<Link>`.
//   Test: "… keeps its scroll option over Leave" in lab/hosts.
import { type RouterOptions, whenRouterExists } from "./instance";

export interface RouterCall {
  options: RouterOptions | undefined;
}

/** The `push` or `replace` call that is running, if there is one. */
export let runningCall: RouterCall | undefined;

/** `mayCall` hears each of them first, and false keeps it from Next. */
export function watchRouterCalls(
  mayCall: (method: "push" | "replace", href: string) => boolean,
): void {
  whenRouterExists((router) => {
    for (const method of ["push", "replace"] as const) {
      const navigate = router[method];
      router[method] = (href, options) => {
        if (!mayCall(method, href)) return;
        runningCall = { options };
        try {
          navigate(href, options);
        } finally {
          runningCall = undefined;
        }
      };
    }
  });
}

interface Fiber {
  type: unknown;
  return: Fiber | null;
  memoizedProps: RouterOptions | null;
}

/** The options among the props of the components that rendered this anchor. */
export function optionsOfLink(anchor: Element): RouterOptions {
  const fiber: Fiber | undefined = Object.entries(anchor).find(([name]) =>
    name.startsWith("__reactFiber"),
  )?.[1];
  // Those end at the next DOM element up.
  for (let above = fiber?.return; above && typeof above.type !== "string"; above = above.return) {
    const props = above.memoizedProps;
    if (props && "href" in props) {
      return { scroll: props.scroll, transitionTypes: props.transitionTypes };
    }
  }
  return {};
}
