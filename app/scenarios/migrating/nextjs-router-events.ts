import { useRef, useState } from "react";
import { useNavigate, useNavigationEvents, useNavigationGuard } from "@/lib/navigation";

interface Callbacks {
  /** Returning false stops the navigation. */
  onBeforeRouteChange?: (target: string) => boolean | undefined;
  onRouteChangeStart?: (target: string) => void;
  onRouteChangeComplete?: (target: string) => void;
}

/** nextjs-router-events' hook. `allowRouteChange` repeats the navigation that was stopped last. */
export function useRouteChangeEvents(on: Callbacks): { allowRouteChange: () => void } {
  const navigate = useNavigate();
  // The `info` by which this guard knows its own repeat.
  const [ownRepeat] = useState(() => Symbol("repeat"));
  const repeat = useRef<() => void>(undefined);

  useNavigationGuard({
    enabled: Boolean(on.onBeforeRouteChange),
    when: ({ to, willUnload, info }) => !!to && !willUnload && info !== ownRepeat,
    confirm({ to, delta, type }) {
      if (on.onBeforeRouteChange?.(`${to}`) !== false) return true;
      repeat.current = () =>
        navigate(delta ?? `${to}`, { replace: type === "replace", info: ownRepeat });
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
