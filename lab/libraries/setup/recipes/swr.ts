import { useCallback } from "react";
import type { Middleware } from "swr";
import { trackSave } from "@/lib/forms";

export const trackTriggers: Middleware = (next) => (key, fetcher, config) => {
  const tracked: typeof fetcher =
    fetcher &&
    ((...args) => {
      const result = fetcher(...args);
      // Only the trigger() of useSWRMutation passes { arg }.
      if ("arg" in Object(args[1])) trackSave(Promise.resolve(result), args[1].arg);
      return result;
    });
  const swr = next(key, tracked, config);
  const { mutate } = swr;
  swr.mutate = useCallback<typeof mutate>(
    (data, options) => mutate(data instanceof Promise ? trackSave(data) : data, options),
    [mutate],
  );
  return swr;
};
