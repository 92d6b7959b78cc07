import type { GuardOptions, NavigationDetails } from "../types";
import { reportFault } from "./faults";
import { Signal } from "./signal";

export interface Guard {
  /** Those of the latest render. */
  readonly options: GuardOptions;
}

/** The mounted guards, in the order of their mounting. */
export class Guards {
  /** A guard has come or gone, or may have turned on or off. */
  readonly changed = new Signal();
  private readonly mounted = new Set<Guard>();

  /** Returns what removes the guard. */
  add(guard: Guard): () => void {
    this.mounted.add(guard);
    this.changed.emit();
    return () => {
      this.mounted.delete(guard);
      this.changed.emit();
    };
  }

  all(): Guard[] {
    return [...this.mounted];
  }

  /** Those that have something to lose. */
  on(): Guard[] {
    return this.all().filter((guard) => isOn(guard));
  }
}

/** Whether it has something to lose: by `navigation`, if one is given. One that throws is on. */
export function isOn({ options }: Guard, navigation?: NavigationDetails): boolean {
  const { enabled, when } = options;
  try {
    const hasChanges = typeof enabled === "function" ? enabled() : enabled;
    return hasChanges && (navigation && when ? when(navigation) : true);
  } catch (error) {
    reportFault(error);
    return true;
  }
}
