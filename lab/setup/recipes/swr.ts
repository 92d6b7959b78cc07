import { useCallback } from "react";
import type { Middleware } from "swr";
import { trackSave } from "@/lib/forms";

export const trackTriggers: Middleware = (next) => (key, fetcher, config) => {
  const tracked: typeof fetcher = (...args) => {
    const result = Promise.resolve(fetcher?.(...args));
    // Only the trigger() of useSWRMutation passes { arg }.
    return "arg" in Object(args[1]) ? trackSave(result, Object(args[1]).arg) : result;
  };
  const swr = next(key, fetcher && tracked, config);
  const mutate: typeof swr.mutate = useCallback(
    (data, options) => swr.mutate(data instanceof Promise ? trackSave(data) : data, options),
    [swr.mutate],
  );
  return Object.assign(swr, { mutate });
};
