import { useEffect, useState, useTransition } from "react";
import type { Transition } from "./submitter";

/** What `run` throws goes to the nearest error boundary. */
export function useCommittedTransition(): Transition {
  const [, start] = useTransition();
  const [commits, setCommits] = useState(0);
  const [waiting] = useState<(() => void)[]>([]);
  // It ends at each commit, and as the form goes.
  useEffect(() => () => waiting.splice(0).forEach((resolve) => void resolve()), [commits, waiting]);
  return (run) =>
    new Promise((resolve) => {
      waiting.push(resolve);
      start(() => {
        setCommits((count) => count + 1);
        return (run() || undefined) as Promise<void> | undefined;
      });
    });
}
