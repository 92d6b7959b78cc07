import { useNavigationGuard } from "@/lib/navigation";
import { useOwnQuestion } from "../ways-to-ask/use-own-question";

type ShouldBlock = boolean | ((change: { currentLocation: URL; nextLocation: URL }) => boolean);

type Blocker =
  | { state: "unblocked" }
  | { state: "blocked"; location: URL | null; proceed: () => void; reset: () => void };

/** React Router's `useBlocker`. Given `true`, it also covers reload and close. */
export function useBlocker(shouldBlock: ShouldBlock): Blocker {
  const question = useOwnQuestion({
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
export function usePrompt({ when, message }: { when: boolean; message: string }): void {
  useNavigationGuard({ enabled: when, confirm: () => window.confirm(message) });
}
