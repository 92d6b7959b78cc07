import { useEffect } from "react";
import { reportFault } from "../core/faults";
import { findSetUpProblem } from "../next/set-up";

/** In development, reports what the app has yet to add. */
export function useSetUpCheck(): void {
  useEffect(() => {
    if (process.env.NODE_ENV !== "production") {
      const problem = findSetUpProblem();
      if (problem) reportFault(problem);
    }
  }, []);
}
