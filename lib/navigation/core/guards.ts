import type { GuardOptions, NavigationDetails } from "../types";
import { safely } from "./faults";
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

  /** Those that have something to lose: by `navigation`, if one is given. */
  on(navigation?: NavigationDetails): Guard[] {
    // A guard that throws counts as on.
    return this.all().filter((guard) => safely(() => isOn(guard, navigation), true));
  }
}

function isOn({ options: { enabled, when } }: Guard, navigation?: NavigationDetails): boolean {
  const hasChanges = typeof enabled === "function" ? enabled() : enabled;
  if (!hasChanges) return false;
  return navigation && when ? when(navigation) : true;
}
