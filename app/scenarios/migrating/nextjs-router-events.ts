import { useRef, useState } from "react";
import { useNavigate, useNavigationEvents, useNavigationGuard } from "@/lib/navigation";

interface Callbacks {
  /** Returning false stops the navigation. */
  onBeforeRouteChange?: (target: string) => boolean | undefined;
  onRouteChangeStart?: (target: string) => void;
  onRouteChangeComplete?: (target: string) => void;
  /** Not in the original. Runs after Leave, as Next may keep the page for the user's return. */
  discard?: () => void;
}

/** nextjs-router-events' hook. `allowRouteChange` repeats the navigation that was stopped last. */
export function useRouteChangeEvents(on: Callbacks): { allowRouteChange: () => void } {
  const navigate = useNavigate();
  // The `info` by which this guard knows its own repeat.
  const [ownRepeat] = useState(() => Symbol("repeat"));
  const repeat = useRef<() => void>(undefined);

  useNavigationGuard({
    enabled: Boolean(on.onBeforeRouteChange),
    discard: on.discard,
    when: ({ to, willUnload }) => !!to && !willUnload,
    confirm(navigation) {
      const { to, delta, type, info } = navigation;
      if (info === ownRepeat || on.onBeforeRouteChange?.(`${to}`) !== false) return true;
      // With `resumes`, the guards that have agreed already are not asked again.
      const options = { replace: type === "replace", info: ownRepeat, resumes: navigation };
      repeat.current = () => navigate(delta ?? `${to}`, options);
      return false;
    },
  });
  useNavigationEvents({
    onStart({ to }) {
      repeat.current = undefined;
      on.onRouteChangeStart?.(`${to}`);
    },
    onComplete: ({ to }) => on.onRouteChangeComplete?.(`${to}`),
  });

  return { allowRouteChange: () => repeat.current?.() };
}
