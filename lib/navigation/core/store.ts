// The store decides. Watchers report what they saw, hooks read the state, and only the methods here
// change it. It talks to nothing but its `Platform`.
import type { NavigateOptions, NavigationDetails } from "../types";
import { Attempt, type Destination, type Sighting } from "./attempt";
import * as exceptions from "./exceptions";
import { reportFault, safely } from "./faults";
import { type Guard, Guards, saveOf } from "./guards";
import { samePage } from "./page";
import { nextQuestion, type Question, saveGuard } from "./question";
import { Signal } from "./signal";
import { assertLegal, type State } from "./state";

/** What the store needs from the world outside. */
export interface Platform {
  /** The history entry whose page is on screen. */
  here(): { url: URL; key: string };
  /** Resolves once the guards' options reflect the state that the app has set so far. */
  applyUpdates(): Promise<void>;
  /** Undoes whatever has moved so far: the address, and the router's transition. */
  takeBack(): Promise<void>;
  /** Asks when no dialog is mounted. */
  confirm(message: string): boolean;
}

/** Whether the open question is about where the user wants to go, and this attempt is not. */
function givesWay({ sighting, terms }: Attempt, { phase, attempt }: State): boolean {
  if (phase !== "asking" && phase !== "saving") return false;
  // "Save and leave" may run the app's own submit, which ends with a push to a page of its choice.
  const isIncidental = sighting.isIncidental || (phase === "saving" && sighting.isByScript);
  return Boolean(isIncidental) && !terms.exempt && !attempt.sighting.isIncidental;
}

export class Store {
  readonly guards = new Guards();
  /** After every change of `state`. That can be while React renders or commits. */
  readonly moved = new Signal<State>();
  /** Once for each attempt that the guards have agreed to and that changes the page in place. */
  readonly started = new Signal<Attempt>();
  /** The last navigation that has given way to the open question. */
  postponed?: Attempt;

  private current: State = { phase: "idle" };
  private dialogs = 0;
  /** The last attempt to arrive, until the user does something or another one begins. */
  private lastArrival?: Attempt;
  /** The last attempt to end in Stay, until the user types or another one begins. */
  private lastRefused?: Attempt;
  /** The attempt under whose question the user has typed, and has done nothing else since. */
  private editedUnder?: Attempt;
  private nextPause?: () => Promise<void>;
  private options: NavigateOptions = {};

  constructor(private readonly platform: Platform) {
    // In a microtask, when all the guards of one render have changed.
    this.guards.changed.subscribe(() => {
      if (this.state.phase === "asking") queueMicrotask(() => this.reconsider());
    });
  }

  get state(): State {
    return this.current;
  }

  isGoing(attempt: Attempt): boolean {
    return this.state.phase === "going" && this.state.attempt === attempt;
  }

  /** Whether the shared dialog has a question, and waits for its answer. */
  isDialogAsking(): boolean {
    return this.state.phase === "asking" && !this.state.question.confirm;
  }

  /** The `navigation` object for a move from the page on screen. */
  describe(destination: Destination): NavigationDetails {
    const { url, key } = this.platform.here();
    return { from: url, fromKey: key, willUnload: false, ...destination };
  }

  /** The navigation that `start` starts has the `info` and `resumes` of these options. */
  withOptions(options: NavigateOptions, start: () => void): void {
    this.options = options;
    try {
      start();
    } finally {
      this.options = {};
    }
  }

  // From a sighting to the question.

  /** A watcher has seen a navigation. It must stop it, or hold it, unless the result `isGoing`. */
  report(sighting: Sighting): Attempt {
    const before = this.state;
    const attempt = this.recognise(sighting) ?? this.createAttempt(sighting);
    const inRouter = sighting.by === "router";
    if (givesWay(attempt, before)) return this.postpone(attempt);
    // The newest navigation wins, and takes over the open question.
    if (attempt !== before.attempt) before.attempt?.end("cancelled");
    this.postponed = undefined;

    if (attempt.objectors(this.guards).length === 0) {
      this.move({ phase: "going", attempt, inRouter });
    } else if (before.phase === "saving") {
      this.move({ ...before, attempt });
      queueMicrotask(() => this.state.attempt === attempt && this.platform.takeBack());
    } else {
      this.check(attempt, { inRouter });
    }
    return attempt;
  }

  /** Leaves the question as it is. Stay starts the navigation again, if no guard objects to it. */
  private postpone(attempt: Attempt): Attempt {
    this.postponed = attempt;
    attempt.end("cancelled");
    queueMicrotask(() => this.state.phase === "going" || this.platform.takeBack());
    return attempt;
  }

  /** The attempt under way, if this is another sighting of it. */
  private recognise(sighting: Sighting): Attempt | undefined {
    if (this.state.phase !== "going") return;
    const { attempt, inRouter } = this.state;
    const { to, willUnload } = sighting.destination;
    // Once it is in the router, it shows again only if Next gives up and loads the page.
    const isSame = inRouter
      ? willUnload && sighting.by === "browser"
      : samePage(attempt.navigation.to, to);
    if (!isSame) return;
    attempt.sighting = sighting;
    Object.assign(attempt.navigation, this.describe(sighting.destination));
    return attempt;
  }

  private createAttempt(sighting: Sighting): Attempt {
    const navigation = this.describe(sighting.destination);
    if (this.options.info !== undefined) navigation.info = this.options.info;
    const approvals = new Map(this.continuedBy(navigation)?.approvals);
    this.lastArrival = undefined;
    this.lastRefused = undefined;
    return new Attempt(navigation, sighting, exceptions.termsFor(navigation), approvals);
  }

  /**
   * The attempt whose approvals count for this navigation too: one that it `resumes`, a
   * `confirmLeave()` before it, or the page whose own redirect it is, which is a separate replace.
   */
  private continuedBy({ type }: NavigationDetails): Attempt | undefined {
    const { lastArrival, lastRefused } = this;
    if (lastRefused && lastRefused.navigation === this.options.resumes) return lastRefused;
    return lastArrival?.sighting.by === "app" || type === "replace" ? lastArrival : undefined;
  }

  /** Makes sure that the guards still object, takes the navigation back, and then asks. */
  private async check(attempt: Attempt, { inRouter }: { inRouter: boolean }): Promise<void> {
    const isChecking = (): boolean =>
      this.state.phase === "checking" && this.state.attempt === attempt;
    this.move({ phase: "checking", attempt, question: this.state.question });

    // "Mark as saved, then push" goes on from here, as if nothing had been in its way.
    await this.platform.applyUpdates();
    if (!isChecking()) return;
    if (inRouter && attempt.objectors(this.guards).length === 0) {
      this.move({ phase: "going", attempt, inRouter });
      return;
    }

    await this.platform.takeBack();
    // A dialog's close is what the user wants now. A script's navigation may come at any time.
    if (this.nextPause && attempt.sighting.by !== "app") await this.nextPause();
    if (isChecking()) this.askOrGo(attempt, this.state.question);
  }

  /** Puts the next question, unless `open` still stands. With no guard left to ask, it goes. */
  private askOrGo(attempt: Attempt, open?: Question): void {
    const objectors = attempt.objectors(this.guards);
    if (objectors.length === 0) {
      this.move({ phase: "going", attempt, inRouter: false });
      attempt.sighting.repeat();
    } else if (open?.guards.some((guard) => objectors.includes(guard))) {
      if (this.state.phase !== "asking") this.move({ phase: "asking", attempt, question: open });
    } else {
      const fallback = this.dialogs === 0 ? this.platform.confirm : undefined;
      const question = nextQuestion(objectors, attempt.terms.confirm, fallback);
      this.move({ phase: "asking", attempt, question });
      if (!question.confirm) return;
      Promise.resolve(attempt.navigation)
        .then(question.confirm)
        .catch(reportFault)
        .then((leave) => this.answer(question, Boolean(leave)));
    }
  }

  /** The open question may be for a guard that is now off or gone. */
  private reconsider(): void {
    if (this.state.phase !== "asking") return;
    const { attempt, question } = this.state;
    // A save is a good reason to go off.
    for (const guard of attempt.inDoubt) if (saveOf(guard)) attempt.inDoubt.delete(guard);
    if (question.guards.some(saveOf)) this.editedUnder = undefined;

    // Under a banner the user can take their edit back, which is no answer.
    const objectors = attempt.objectors(this.guards);
    const isOff = (guard: Guard): boolean =>
      this.guards.all().includes(guard) && !objectors.includes(guard);
    if (this.editedUnder === attempt && question.guards.every(isOff)) this.cancel();
    else this.askOrGo(attempt, question);
  }

  /** The app may be about to load its forms afresh, which must not pass for an answer. */
  doubtGuards(): void {
    const { phase, attempt } = this.state;
    if (phase !== "checking" && phase !== "asking") return;
    for (const guard of attempt.objectors(this.guards)) {
      if (!saveOf(guard)) attempt.inDoubt.add(guard);
    }
  }

  // The answer. One to a question that is no longer open does nothing.

  answer(question: Question, leave: boolean): void {
    const { phase, attempt } = this.state;
    if (!attempt || this.state.question !== question) return;
    if (!leave) {
      this.cancel();
      for (const { options } of question.guards) safely(() => options.onStay?.());
      return;
    }

    for (const guard of question.guards) {
      if (attempt.hasSay(guard)) attempt.approvals.set(guard, "discard");
    }
    if (phase === "asking") {
      this.askOrGo(attempt);
    } else {
      // It may not have been taken back yet, so it waits for a check, now without the question.
      this.move({ phase: "checking", attempt });
      if (phase === "saving") this.check(attempt, { inRouter: false });
    }
  }

  /** Runs the asked guards' `save` in turn. A guard that has none is asked again afterwards. */
  async save(question: Question): Promise<void> {
    const { phase, attempt } = this.state;
    if (!attempt || this.state.question !== question || phase === "saving") return;
    /** A newer navigation may take the question over, and Stay may close it. */
    const asker = (): Attempt | undefined =>
      this.state.question === question ? this.state.attempt : undefined;

    question.saveError = undefined;
    this.move({ phase: "saving", attempt, question });
    await this.platform.takeBack();
    for (const guard of question.guards.filter(({ options }) => options.save)) {
      const waiting = asker();
      if (!waiting?.objectors(this.guards).includes(guard)) continue;
      question.saveError = await saveGuard(guard, waiting);
      if (question.saveError) break;
    }
    const waiting = asker();
    if (waiting) await this.check(waiting, { inRouter: false });
  }

  /** A dialog is there to show the shared question. Returns what to call when it goes. */
  addDialog(): () => void {
    this.dialogs++;
    return () => {
      this.dialogs--;
      // With the last dialog gone, nobody could answer. Strict Mode mounts it again before this.
      queueMicrotask(() => {
        const { question } = this.state;
        if (this.dialogs === 0 && question && !question.confirm) this.cancel();
      });
    };
  }

  // From there to the new page.

  /** Whether a guard objects to the attempt that is on its way, as after text typed meanwhile. */
  hasLateObjection(): boolean {
    return this.state.phase === "going" && this.state.attempt.objectors(this.guards).length > 0;
  }

  /** Whether the page may change now. The guards are read again, at this last moment. */
  mayCommit(attempt: Attempt): boolean {
    if (this.state.attempt !== attempt) return false;
    if (this.state.phase !== "going" && this.state.phase !== "unloading") return false;
    if (attempt.objectors(this.guards).length === 0) return true;
    // Text was typed while the page was loading. Not now, as React is rendering.
    queueMicrotask(() => this.startOver(attempt));
    return false;
  }

  /** Takes back an attempt that cannot go on as it is, asks if need be, and repeats it. */
  startOver(attempt: Attempt): void {
    if (this.isGoing(attempt)) this.check(attempt, { inRouter: false });
  }

  /**
   * The page has changed. Only now is text discarded: until here, the user might have stayed. The
   * `staying` guards are on the new page too, and keep theirs.
   */
  arrived(attempt: Attempt, staying?: Set<Guard>): void {
    if (this.state.attempt !== attempt) return;
    const { navigation } = attempt;
    if (navigation.to && !navigation.willUnload) {
      const { url, key } = this.platform.here();
      Object.assign(navigation, { to: url, toKey: key });
    }
    this.lastArrival = attempt;
    attempt.end("arrived");
    this.move({ phase: "idle" });
    for (const guard of attempt.approvals.keys()) if (!staying?.has(guard)) attempt.discard(guard);
  }

  /** The user stays. */
  cancel(): void {
    const { postponed } = this;
    this.lastRefused = this.state.attempt;
    this.platform.takeBack().then(() => {
      const isHarmless = postponed?.objectors(this.guards).length === 0;
      if (isHarmless && this.state.phase === "idle") postponed.sighting.repeat();
    });
    this.abandoned(this.state.attempt);
  }

  /** The attempt has come to nothing, and has left nothing to take back. */
  abandoned(attempt: Attempt | undefined): void {
    if (!attempt || this.state.attempt !== attempt) return;
    attempt.end("cancelled");
    this.move({ phase: "idle" });
  }

  /** The app has navigated to the page on screen. That uses up an approval, as any other would. */
  stayedOnPage(dropped: Attempt | undefined): void {
    this.lastArrival = undefined;
    this.abandoned(dropped);
  }

  requestFailed(to: URL, error: unknown): void {
    const { attempt } = this.state;
    if (attempt && samePage(attempt.navigation.to, to)) attempt.failure = error;
  }

  /** The document is about to go. False means that the browser must show its own prompt. */
  mayUnload(): boolean {
    const destination: Destination = { to: null, type: "unload", willUnload: true };
    const going = this.state.phase === "going" ? this.state.attempt : undefined;
    const attempt = going ?? this.createAttempt({ destination, by: "browser", repeat() {} });
    const navigation = attempt.navigation.willUnload ? undefined : this.describe(destination);

    if (attempt.objectors(this.guards, navigation).length > 0) {
      // Whoever clicks through the browser's prompt has not asked us to discard anything.
      this.state.attempt?.approvals.clear();
      return false;
    }
    if (going) {
      going.navigation.willUnload = true;
      going.end("unloading");
      this.move({ phase: "unloading", attempt: going });
    }
    return true;
  }

  // The user, meanwhile.

  /** No approval or exemption carries over a click, a key or the browser's Back button. */
  interacted(): void {
    this.lastArrival = undefined;
    this.editedUnder = undefined;
    exceptions.stopExpecting();
  }

  /** No approval covers newer text. */
  typed(): void {
    this.interacted();
    this.lastRefused = undefined;
    this.state.attempt?.approvals.clear();
    if (this.state.question) this.editedUnder = this.state.attempt;
  }

  /** While the user is typing, a question waits for `nextPause`. Undefined ends that for new ones. */
  holdQuestions(nextPause: (() => Promise<void>) | undefined): void {
    this.nextPause = nextPause;
  }

  /** Closes the question with no answer. It is put again once questions are no longer held. */
  withdrawQuestion(): void {
    const { phase, attempt } = this.state;
    if (phase !== "asking") return;
    this.move({ phase: "checking", attempt });
    this.check(attempt, { inRouter: false });
  }

  private move(next: State): void {
    if (process.env.NODE_ENV !== "production") assertLegal(this.current, next);
    this.current = next;
    if (next.phase === "idle") this.postponed = undefined;
    this.moved.emit(next);

    if (next.phase !== "going" || next.attempt.hasStarted) return;
    const { sighting, navigation } = next.attempt;
    if (navigation.willUnload || !(next.inRouter || sighting.by === "redirect")) return;
    next.attempt.hasStarted = true;
    this.started.emit(next.attempt);
  }
}
