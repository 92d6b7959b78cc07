export { onRouterTransitionStart } from "next-guarded-navigation/instrumentation";
