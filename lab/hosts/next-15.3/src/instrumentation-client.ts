import { onRouterTransitionStart as guard } from "./lib/navigation/instrumentation";
import { captureRouterTransitionStart } from "./monitoring";

export const onRouterTransitionStart: typeof guard = (...transition) => {
  guard(...transition);
  captureRouterTransitionStart(...transition);
};
