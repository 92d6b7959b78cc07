import { Signal } from "../core/signal";
import { navigationApi } from "./navigation-api";
import type { Position } from "./position";
import type { Entry } from "./visits";

/** A step that only moves an iframe fires no event, so silence for this long is taken for one. */
const silentStepMs = 300;

/** Our own moves through the history: on to an entry, or back to the one on screen. */
export class Travel {
  /** Whether a traversal is being undone. */
  isReturning = false;
  /** Whether the `history.go()` that is running is ours. */
  isStepping = false;
  private readonly returned = new Signal();
  /** Set while the way there may hold an iframe's entries. */
  private seeking?: { target: Entry; stop: () => void };

  constructor(private readonly position: Position) {}

  to(target: Entry): void {
    this.seeking?.stop();
    if (navigationApi) {
      // The promise rejects when another navigation wins, which the watchers see for themselves.
      navigationApi.traverseTo(target.key).committed.catch(() => {});
    } else {
      if (this.hasEntriesOfFrames()) this.seek(target);
      this.stepTowards(target);
    }
  }

  /** Resolves when the address is that of the page on screen. */
  async returnToShown(): Promise<void> {
    if (!this.isReturning) this.returnIfAway();
    if (this.isReturning) await this.returned.next();
  }

  /** The address has changed. Returns whether that is a part of our move, and no destination. */
  passedThrough(): boolean {
    const target = this.seeking?.target;
    this.seeking?.stop();
    if (this.isReturning) {
      this.returnIfAway();
      return true;
    }
    if (!target || target.key === this.position.address.key) return false;
    this.to(target);
    return true;
  }

  private returnIfAway(): void {
    this.isReturning = this.position.isMidTraversal;
    if (this.isReturning) this.to(this.position.shown);
    else this.returned.emit();
  }

  private stepTowards(target: Entry): void {
    this.isStepping = true;
    history.go(target.index - this.position.address.index);
    this.isStepping = false;
  }

  /** `history.go()` counts the entries of iframes, and our indexes do not. */
  private hasEntriesOfFrames(): boolean {
    const { shown, visits } = this.position;
    return history.length > shown.index + visits.beside(shown.index, 1).length;
  }

  /** With such entries on the way, a step falls short. So it is made again until we are there. */
  private seek(target: Entry): void {
    let stepsLeft = history.length;
    const stepping = setInterval(() => {
      if (stepsLeft-- > 0) this.stepTowards(target);
      else stop();
    }, silentStepMs);
    const stop = (): void => {
      clearInterval(stepping);
      removeEventListener("beforeunload", stop);
      removeEventListener("pagehide", stop);
      this.seeking = undefined;
    };
    addEventListener("beforeunload", stop);
    addEventListener("pagehide", stop);
    this.seeking = { target, stop };
  }
}
