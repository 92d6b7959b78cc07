import type { AppActivity, GuardOptions, NavigationDetails, OpenSave } from "../types";
import { reportFault, safely } from "./faults";
import { Signal } from "./signal";

export interface Guard {
  /** Those of the latest render. */
  readonly options: GuardOptions;
  /** With no `element`, the field whose input has turned it on stands in for one. */
  field?: Element;
}

/** The mounted guards, in the order of their mounting. */
export class Guards {
  /** A guard has come or gone, or may have turned on or off. */
  readonly changed = new Signal();
  private readonly mounted = new Set<Guard>();
  /** The route that each hidden guard was last shown on. */
  private readonly hiddenOn = new WeakMap<Guard, string>();
  private route = "";
  /** What `all` gives, which is asked for at each key. */
  private counted?: readonly Guard[];
  private isUnheard = false;

  /** Adds the guard, or shows it again. Returns what removes it. */
  add(guard: Guard): () => void {
    this.mounted.add(guard);
    this.hiddenOn.delete(guard);
    this.recount();
    return () => this.remove(guard);
  }

  remove(guard: Guard): void {
    this.mounted.delete(guard);
    this.recount();
  }

  /**
   * A hidden guard counts only on the route that it was last shown on. So a tab that the app hides
   * stays guarded, and a page that Next hides for another does not.
   */
  hide(guard: Guard): void {
    this.hiddenOn.set(guard, this.route);
    this.recount();
  }

  /** To be called after the guards of the page before have been hidden. */
  showRoute(route: string): void {
    this.route = route;
    if (this.mounted.size > 0) this.recount();
  }

  all(): readonly Guard[] {
    this.counted ??= [...this.mounted].filter(
      (guard) => (this.hiddenOn.get(guard) ?? this.route) === this.route,
    );
    return this.counted;
  }

  private recount(): void {
    this.counted = undefined;
    this.changed.emit();
  }

  /** Those that have something to lose. */
  on(): Guard[] {
    return this.all().filter((guard) => isOn(guard));
  }

  /** Tells every guard what the app's code is doing. */
  tell(activity: AppActivity): void {
    if (this.isUnheard) return;
    for (const { options } of this.all()) safely(() => options.onActivity?.(activity));
  }

  /** Runs a call of our own, which the guards must not take for the app's. */
  unheard(run: () => void): void {
    const before = this.isUnheard;
    this.isUnheard = true;
    try {
      run();
    } finally {
      this.isUnheard = before;
    }
  }
}

export const saveOf = ({ options }: Guard): OpenSave | undefined =>
  safely(() => options.saving?.());

export function isInside({ options }: Guard, container: Element): boolean {
  return container.contains(options.element?.current ?? null);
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
