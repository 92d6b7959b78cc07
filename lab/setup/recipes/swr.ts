import type { Middleware } from "swr";
import { trackSave } from "@/lib/forms";

export const trackTriggers: Middleware = (next) => (key, fetcher, config) => {
  if (!fetcher) return next(key, fetcher, config);
  const tracked: typeof fetcher = (...args) => {
    const result = fetcher(...args);
    // Only the trigger() of useSWRMutation passes { arg }.
    if ("arg" in Object(args[1])) trackSave(Promise.resolve(result));
    return result;
  };
  return next(key, tracked, config);
};
