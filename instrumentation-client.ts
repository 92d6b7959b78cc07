export { onRouterTransitionStart } from "./lib/navigation/instrumentation";
