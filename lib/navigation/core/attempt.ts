import type { NavigationDetails } from "../types";
import type { Terms } from "./exceptions";
import { safely } from "./faults";
import { type Guard, type Guards, isOn } from "./guards";

/** Where a navigation leads. The store adds where it starts, if that is the page on screen. */
export type Destination = Pick<NavigationDetails, "to" | "type"> &
  Partial<Pick<NavigationDetails, "delta" | "willUnload" | "toKey" | "from" | "fromKey">>;

/** What a watcher saw. One navigation is sighted by each watcher that it passes. */
export interface Sighting {
  destination: Destination;
  /**
   * - `router`: Next has a transition for it, which waits for the store.
   * - `redirect`: a Server Action's reply asks for it.
   * - `browser`: a traversal or a page load.
   * - `app`: `confirmLeave()`, which moves nothing.
   */
  by: "router" | "redirect" | "browser" | "app";
  /** Starts the navigation again, after it has been refused or taken back. */
  repeat(): void;
  /** Which guards have a say. All of them, by default. */
  concerns?(guard: Guard): boolean;
  /** It is not where the user wants to go, so it gives way to an open question. */
  isIncidental?: boolean;
  /** It is a call of the router, and no link. */
  isByScript?: boolean;
}

/** `unloading` means that the browser has taken over, to load a document or a download. */
export type Outcome = "arrived" | "cancelled" | "unloading";

/** The guards that have agreed, each with whether its text is still to be discarded. */
export type Approvals = Map<Guard, "discard" | "keep">;

/** One navigation, from its first sighting to its end. */
export class Attempt {
  readonly ended: Promise<Outcome>;
  /** Whether the store has told of its start. */
  hasStarted = false;
  /** Why the router's request failed, if it did. */
  failure?: unknown;
  /** Guards that need an answer even if they go off, as the app may have wiped their text. */
  readonly inDoubt = new Set<Guard>();
  readonly firstSighting: Sighting;
  private resolve?: (outcome: Outcome) => void;

  constructor(
    readonly navigation: NavigationDetails,
    /** The latest one. */
    public sighting: Sighting,
    readonly terms: Terms,
    readonly approvals: Approvals,
  ) {
    this.firstSighting = sighting;
    this.ended = new Promise((resolve) => {
      this.resolve = resolve;
    });
  }

  hasSay(guard: Guard): boolean {
    return !this.terms.exempt && (this.firstSighting.concerns?.(guard) ?? true);
  }

  /** The guards that have something to lose and have not agreed. */
  objectors(guards: Guards, navigation: NavigationDetails = this.navigation): Guard[] {
    const undecided = guards
      .all()
      .filter((guard) => this.hasSay(guard) && !this.approvals.has(guard));
    return undecided.filter((guard) => this.inDoubt.has(guard) || isOn(guard, navigation));
  }

  /** Only the first outcome counts. */
  end(outcome: Outcome): void {
    this.resolve?.(outcome);
  }

  /** Discards the guard's text, once, if the user has given it up. */
  discard(guard: Guard): void {
    if (this.approvals.get(guard) !== "discard") return;
    this.approvals.set(guard, "keep");
    safely(() => guard.options.discard?.());
  }
}
