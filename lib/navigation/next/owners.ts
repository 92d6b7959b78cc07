// Whose action is this? A Server Action's request does not say who called it, and Next queues them,
// so it can leave long after its cause. A guard that gives `saving` names its save. For any other,
// a submit or a click within its element stands for one.
import { type Guard, type Guards, saveOf } from "../core/guards";

/** How long a submit waits for its request, as an upload may come first. */
const firstRequestMs = 60_000;
/** After a reply, how soon the same submit's next request leaves: the next in a chain or queue. */
const nextRequestMs = 1000;

/** The user has submitted a form, or clicked a control. */
interface Use {
  type: "submit" | "click";
  /** When it stops explaining requests. */
  until: number;
  /** Whether its event's task is still running. A request that leaves now is its own. */
  isRunning(): boolean;
  /** The ids of the saves that were open before it, and that it therefore did not start. */
  earlierSaves: unknown[];
  /** The user has typed since, and a request of this use does not carry that text. */
  isOutdated?: boolean;
}

export interface Owner {
  guard: Guard;
  /** False if the action may as well be another's. Its redirect then asks this guard too. */
  certain: boolean;
}

export class Owners {
  private latest?: Use;
  private readonly lastWithin = new WeakMap<Guard, Use>();
  /** The guards of each element that has been used. */
  private readonly guardsAt = new WeakMap<EventTarget, Set<Guard>>();

  constructor(private readonly guards: Guards) {}

  /** `path` is the event's, from its target outwards. `isOver` can tell sooner than a timer. */
  used(type: Use["type"], path: EventTarget[], isOver?: () => boolean): void {
    let isPast = false;
    const use: Use = {
      type,
      until: performance.now() + firstRequestMs,
      isRunning: () => !isPast && !isOver?.(),
      earlierSaves: this.guards.all().map((guard) => saveOf(guard)?.id),
    };
    setTimeout(() => {
      isPast = true;
    });
    this.latest = use;
    for (const guard of this.guards.all()) {
      const element = guard.options.element?.current;
      if (!element || !path.includes(element)) continue;
      this.guardsAt.set(element, (this.guardsAt.get(element) ?? new Set()).add(guard));
      // A form that names its saves has no others: its buttons are helpers.
      if (type === "submit" || !guard.options.saving) this.lastWithin.set(guard, use);
    }
  }

  typed(path: EventTarget[]): void {
    for (const guard of path.flatMap((node) => [...(this.guardsAt.get(node) ?? [])])) {
      const use = this.lastWithin.get(guard);
      if (use) use.isOutdated = true;
    }
  }

  /** A request leaves. Returns what to call when it has ended, which gives its owners. */
  requestLeaves(): () => Owner[] {
    const claims = this.guards.all().map((guard) => this.claim(guard));
    return () => claims.flatMap((settle) => settle?.() ?? []);
  }

  /** Undefined if the request that leaves now is not this guard's. */
  private claim(guard: Guard): (() => Owner | undefined) | undefined {
    const { latest } = this;
    const save = saveOf(guard);
    if (guard.options.saving && !save) return;
    if (save && latest?.isRunning() && latest.earlierSaves.includes(save.id)) return;
    // A request that outlives a save was only queued behind it.
    const isSameSave = (): boolean => saveOf(guard)?.id === save?.id;
    if (save?.awaited) return () => (isSameSave() ? { guard, certain: true } : undefined);

    // Nobody will tell when this save is over, so it goes by what the user has done.
    const use = this.lastWithin.get(guard);
    if (!use || performance.now() > use.until) return;
    if (use !== latest && latest?.isRunning()) return;
    const isOnlyCause = use === latest && (use.type === "submit" || use.isRunning());
    return () => {
      use.until = performance.now() + nextRequestMs;
      return isSameSave() ? { guard, certain: isOnlyCause && !use.isOutdated } : undefined;
    };
  }
}
