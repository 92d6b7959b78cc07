// The first address of a tab says which step of the set-up this app has left out.
sessionStorage.lacks ??= new URLSearchParams(location.search).get("lacks");

const entry: typeof import("./lib/navigation/instrumentation") | undefined =
  sessionStorage.lacks === "entry" ? undefined : require("./lib/navigation/instrumentation");

export const onRouterTransitionStart =
  sessionStorage.lacks === "export" ? undefined : entry?.onRouterTransitionStart;
