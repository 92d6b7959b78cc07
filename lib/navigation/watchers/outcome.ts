import { type Attempt, observers } from "../store/machine";
import { DONE, GOING } from "../store/phases";
import { shown } from "./position";

/** Calls back once, when the attempt is done, cancelled or left to the browser. */
export function whenEnded(attempt: Attempt, ended: (done: boolean) => void): void {
  observers.add(function watch() {
    const { phase, navigation } = attempt;
    if (phase === DONE && navigation.to && !navigation.willUnload) {
      Object.assign(navigation, { to: new URL(shown.href), toKey: shown.key });
    }
    if (phase > GOING) {
      observers.delete(watch);
      ended(phase === DONE);
    }
  });
}
