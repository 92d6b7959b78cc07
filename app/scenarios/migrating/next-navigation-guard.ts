import type { NavigationDetails } from "@/lib/navigation";
import { useOwnQuestion } from "../ways-to-ask/use-own-question";

interface Options {
  enabled?: boolean | ((navigation: NavigationDetails) => boolean);
  /** Not in the original. Runs after Leave, as Next may keep the page for the user's return. */
  discard?: () => void;
}

/** next-navigation-guard's hook, for a dialog of your own. With `confirm`, use ours as it is. */
export function useNavigationGuard({ enabled = true, discard }: Options): {
  active: boolean;
  accept: () => void;
  reject: () => void;
} {
  const question = useOwnQuestion(
    typeof enabled === "function"
      ? { enabled: true, when: enabled, discard }
      : { enabled, discard },
  );
  return { active: !!question, accept: () => question?.leave(), reject: () => question?.stay() };
}
