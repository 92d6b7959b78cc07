import { useEffect, useState } from "react";
import { type GuardOptions, type NavigationDetails, useNavigationGuard } from "@/lib/navigation";

export interface OwnQuestion {
  navigation: NavigationDetails;
  stay: () => void;
  leave: () => void;
}

/** A guard whose question you render yourself. Returns it while it is open. */
export function useOwnQuestion(options: Omit<GuardOptions, "confirm">): OwnQuestion | undefined {
  const [question, setQuestion] = useState<OwnQuestion>();

  useNavigationGuard({
    ...options,
    confirm: (navigation) =>
      new Promise<boolean>((answer) =>
        setQuestion({ navigation, stay: () => answer(false), leave: () => answer(true) }),
      ).finally(() => setQuestion(undefined)),
  });

  // The question lapses when the guard no longer objects, or the page is left some other way.
  const objects = question && options.enabled && options.when?.(question.navigation) !== false;
  if (question && !objects) setQuestion(undefined);
  useEffect(() => () => setQuestion(undefined), []);

  return question;
}
