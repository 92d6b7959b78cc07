// The entry for instrumentation-client.ts. It runs before hydration and pulls in no React.
import { interact } from "./store/machine";
import { watchPageLoads } from "./watchers/page-loads";
import { readAddress, watchPosition } from "./watchers/position";
import { watchRequests } from "./watchers/requests";
import { watchRouter } from "./watchers/router";
import { bridge } from "./watchers/transition";
import { watchTraversals } from "./watchers/traversals";

export { onRouterTransitionStart } from "./watchers/router";

watchPosition();
watchRouter();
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
bridge.watching = true;
