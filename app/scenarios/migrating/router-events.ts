import { type NavigationDetails, useNavigationEvents } from "@/lib/navigation";

interface Handlers {
  routeChangeStart?: (url: string) => void;
  routeChangeComplete?: (url: string) => void;
  routeChangeError?: (error: { cancelled: boolean; cause?: unknown }, url: string) => void;
}

const urlOf = ({ to }: NavigationDetails): string => (to ? to.pathname + to.search + to.hash : "");

/** Takes the handlers that an effect gave to the Pages Router's `router.events.on` and `off`. */
export function useRouterEvents(on: Handlers): void {
  useNavigationEvents({
    onStart: (navigation) => on.routeChangeStart?.(urlOf(navigation)),
    onComplete: (navigation) => on.routeChangeComplete?.(urlOf(navigation)),
    onCancel: (navigation) => on.routeChangeError?.({ cancelled: true }, urlOf(navigation)),
    onError: (navigation, cause) =>
      on.routeChangeError?.({ cancelled: false, cause }, urlOf(navigation)),
  });
}
