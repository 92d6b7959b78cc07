import { useAction as useSafeAction } from "next-safe-action/hooks";
import { useCallback } from "react";
import { trackSave } from "@/lib/forms";

export const useAction: typeof useSafeAction = (action, options) => {
  const tracked: typeof action = useCallback((input) => trackSave(action(input), input), [action]);
  return useSafeAction(tracked, options);
};
