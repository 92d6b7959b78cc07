import type { NavigationDetails } from "@/lib/navigation";
import { useOwnQuestion } from "../ways-to-ask/use-own-question";

interface Options {
  enabled?: boolean | ((navigation: NavigationDetails) => boolean);
}

/** next-navigation-guard's hook, for a dialog of your own. With `confirm`, use ours as it is. */
export function useNavigationGuard({ enabled = true }: Options): {
  active: boolean;
  accept: () => void;
  reject: () => void;
} {
  const question = useOwnQuestion(
    typeof enabled === "function" ? { enabled: true, when: enabled } : { enabled },
  );
  return { active: !!question, accept: () => question?.leave(), reject: () => question?.stay() };
}
