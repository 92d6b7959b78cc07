// The entry for instrumentation-client.ts. It runs before hydration and pulls in no React.
import { interact, notify } from "./store/machine";
import { watchPageLoads } from "./watchers/page-loads";
import { readAddress, watchPosition } from "./watchers/position";
import { watchRequests } from "./watchers/requests";
import { bridge } from "./watchers/transition";
import { watchTraversals } from "./watchers/traversals";

export { onRouterTransitionStart } from "./watchers/router";

watchPosition();
watchRequests();
watchTraversals();
watchPageLoads();
for (const type of ["click", "keydown", "input"]) {
  addEventListener(
    type,
    () => {
      // Mends the entry now: once the tab has left it, that is too late.
      readAddress();
      interact(type === "input");
    },
    true,
  );
}
// A function `enabled` can change its answer with no render.
addEventListener("input", () => notify());
if (process.env.NODE_ENV !== "production") bridge.watching = true;
