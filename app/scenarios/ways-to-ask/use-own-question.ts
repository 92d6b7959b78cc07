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

  // The question lapses when the guard goes off or the page is left some other way.
  const on = Boolean(options.enabled);
  useEffect(() => {
    if (!on) return;
    return () => setQuestion(undefined);
  }, [on]);

  return question;
}
