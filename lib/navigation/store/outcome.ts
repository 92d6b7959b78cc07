import { type Attempt, observers } from "./machine";

/** Calls back once, when the attempt is done, cancelled or left to the browser. */
export function whenEnded(attempt: Attempt, ended: (done: boolean) => void): void {
  observers.add(function watch() {
    const { phase } = attempt;
    if (phase === "done" || phase === "cancelled" || phase === "unloading") {
      observers.delete(watch);
      ended(phase === "done");
    }
  });
}
