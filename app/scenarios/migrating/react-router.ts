import { useNavigationGuard } from "@/lib/navigation";
import { useOwnQuestion } from "../ways-to-ask/use-own-question";

type ShouldBlock = boolean | ((change: { currentLocation: URL; nextLocation: URL }) => boolean);

type Blocker =
  | { state: "unblocked" }
  | { state: "blocked"; location: URL | null; proceed: () => void; reset: () => void };

interface PromptOptions {
  when: boolean;
  message: string;
  discard?: () => void;
}

/**
 * React Router's `useBlocker`. Given `true`, it also covers reload and close. `discard` is not in
 * the original. It runs after Leave, as Next may keep the page for the user's return.
 */
export function useBlocker(shouldBlock: ShouldBlock, discard?: () => void): Blocker {
  const question = useOwnQuestion({
    discard,
    enabled: Boolean(shouldBlock),
    when: ({ from, to }) =>
      typeof shouldBlock !== "function" ||
      (!!to && shouldBlock({ currentLocation: from, nextLocation: to })),
  });
  if (!question) return { state: "unblocked" };
  const { navigation, leave, stay } = question;
  return { state: "blocked", location: navigation.to, proceed: leave, reset: stay };
}

/** React Router's `unstable_usePrompt`. */
export function usePrompt({ when, message, discard }: PromptOptions): void {
  useNavigationGuard({ enabled: when, discard, confirm: () => window.confirm(message) });
}
