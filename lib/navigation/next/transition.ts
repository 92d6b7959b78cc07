// Next's navigation is a React transition. This marks it, so that the provider can keep it from
// committing, and takes it back when a guard objects.
//
// Assumes: Next calls `onRouterTransitionStart` inside that transition, so state set from there
//   renders and commits with the new page.
//   Test: "text typed during a slow navigation asks" in lab/hosts.
// Assumes: a `replaceState` without Next's `__NA` makes the router drop what it was doing and show
//   the address. Test: "… asks; Stay changes nothing, and Leave goes on" in lab/hosts.
import type { Position } from "../browser/position";
import type { Travel } from "../browser/travel";
import type { Entry } from "../browser/visits";
import type { Attempt } from "../core/attempt";
import { Signal } from "../core/signal";
import type { Router } from "./instance";

/** State that travels with a transition: the one of `attempt`, or one that needs no guard. */
export interface Mark {
  attempt?: Attempt;
}

/** What `<NavigationProvider>` lends, for as long as it is mounted. */
export interface Provider {
  router: Router;
  /** Makes the mark a part of the transition that is starting. */
  setMark(mark: Mark): void;
}

/** How a transition came about. */
export interface Start {
  /** The app may have set state of its own in it. */
  carriesAppState: boolean;
  /** It starts again each time that it is taken back, so it is left to wait for the answer. */
  insists: boolean;
  /** The entry whose page is on screen, if the app has written the new address ahead of the page. */
  writtenOver?: Entry;
}

/** React holds every transition while an async action runs. The question waits this long for it. */
const actionPatienceMs = 500;

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

export class Transition {
  /** The latest. A provider that mounts with the new page, as for another locale, starts with it. */
  mark?: Mark;
  /** With the attempt whose transition has been taken back. */
  readonly takenBack = new Signal<Attempt>();
  /** Next drops the result of the Server Action that is running. */
  readonly interrupted = new Signal();

  /** More than one if Next keeps another locale's root layout hidden. */
  private providers: Provider[] = [];
  private readonly providerRendered = new Signal();
  private readonly markCommitted = new Signal();
  private inFlight?: Start & { attempt: Attempt };
  private rendering?: Mark;
  private committed?: Mark;

  constructor(
    private readonly position: Position,
    private readonly travel: Travel,
  ) {}

  get provider(): Provider | undefined {
    return this.providers[0];
  }

  get writtenOver(): Entry | undefined {
    return this.inFlight?.writtenOver;
  }

  /** The attempt whose transition has started, and has neither committed nor been dropped. */
  get attempt(): Attempt | undefined {
    return this.inFlight?.attempt;
  }

  started(attempt: Attempt, start: Start): void {
    this.inFlight = { ...start, attempt };
    this.setMark({ attempt });
    this.interrupted.emit();
  }

  /** Next has dropped its transition for one that stays on the page. Returns its attempt. */
  dropped(): Attempt | undefined {
    const { attempt } = this;
    this.inFlight = undefined;
    if (attempt) this.setMark({});
    this.interrupted.emit();
    return attempt;
  }

  private setMark(mark: Mark): void {
    this.mark = mark;
    for (const provider of this.providers) provider.setMark(mark);
  }

  /**
   * Next runs its router's work in one queue, and React commits its transitions together. So while
   * a question is open there must be no transition: a Server Action would wait behind it, or be
   * posted to its destination, and so would state that was set beside the push.
   */
  async takeBack(): Promise<void> {
    if (this.writtenOver) this.position.rewindTo(this.writtenOver);
    await this.travel.returnToShown();
    // Assumes: within `popstate` React renders a transition at once, which is before Next 15 has
    //   dropped the new page. Test: "text typed while nuqs's page loads asks …" in lab/hosts.
    if (this.inFlight && window.event?.type === "popstate") await wait(0);
    // A traversal that came during that wait is dealt with in its own turn.
    if (!this.inFlight || this.position.isMidTraversal) return;
    const { attempt, carriesAppState, insists, writtenOver } = this.inFlight;
    if (insists && !attempt.hasEnded) return;
    this.dropped();
    // Assumes: Next finds the page in the entry's state. Given its very own tree, Next 15 keeps the
    //   result of `useParams()`. Test: "an effect that depends on useParams() …" in lab/hosts.
    this.position.lendOriginalState();
    history.replaceState({ ...history.state, __NA: false }, "", location.href);
    this.takenBack.emit(attempt);
    // Assumes: nuqs keeps the value that it wrote until a `popstate`, and Next ignores one with no
    //   state. Test: "nuqs's replace with shallow: false asks …" in lab/hosts.
    if (writtenOver) dispatchEvent(new PopStateEvent("popstate"));

    if (!carriesAppState || !this.provider) return;
    await Promise.race([this.markCommitted.next(), wait(actionPatienceMs)]);
  }

  /** The provider renders whenever the store is `checking`, and that flushes urgent updates. */
  async applyUpdates(): Promise<void> {
    if (this.provider) await this.providerRendered.next();
  }

  // What the provider tells.

  /** Returns what to call when it unmounts. */
  connect(provider: Provider): () => void {
    this.providers.push(provider);
    return () => {
      this.providers = this.providers.filter((other) => other !== provider);
      this.providerRendered.emit();
    };
  }

  onRendered(): void {
    this.providerRendered.emit();
  }

  /** Whether React may go on rendering a tree that has this mark. */
  mayRender(mark: Mark | undefined, mayCommit: (attempt: Attempt) => boolean): boolean {
    if (mark?.attempt && mark !== this.committed && !mayCommit(mark.attempt)) return false;
    this.rendering = mark;
    return true;
  }

  /** React commits the mark that it rendered last. Returns the attempt that thereby arrives. */
  onCommit(): Attempt | undefined {
    if (this.rendering === this.committed) return;
    this.committed = this.rendering;
    const attempt = this.committed?.attempt;
    if (attempt === this.attempt) this.inFlight = undefined;
    this.markCommitted.emit();
    return attempt;
  }
}
