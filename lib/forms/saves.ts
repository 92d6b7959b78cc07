// Collects the evidence about a form's saves, and hands each verdict to the ledger.
import {
  type Change,
  type Edit,
  isOnlyMessage,
  isSignInPage,
  type Keeper,
  liveEdits,
  readWith,
  redirectOf,
} from "@/lib/drafts/internal";
import { type Fields, isEmpty, nextTask, type SubmitEnd, same, wordsIn } from "@/lib/fields";
import { type Fault, faultOfError, faultOfResult } from "./failure";
import { type Submit, submits } from "./tracking";
import type { FormOptions, SaveTrigger } from "./types";
import {
  type Cause,
  type Failed,
  failureOf,
  hasWorked,
  isFinal,
  type Save,
  type Sign,
  verdictOf,
} from "./verdicts";

export interface Failure extends Pick<Save, "trigger" | "by"> {
  fault: Fault<unknown>;
  /** Whether the user has since corrected one of its fields. */
  isCorrected?: boolean;
}

export interface SavesOwner {
  keeper: Keeper;
  options: FormOptions<object, unknown>;
  /** A save has ended, or has a verdict. */
  onSave: (save: Save) => void;
}

/** A callback may have sent the browser to another page, which leaves this one no further task. */
function nextTaskOrUnload(): Promise<unknown> {
  const listening = new AbortController();
  return new Promise((resolve) => {
    addEventListener("pagehide", resolve, { signal: listening.signal });
    nextTask().then(resolve);
  }).finally(() => listening.abort());
}

function newWordsOf({ value, base }: Edit): string[] {
  const old = new Set(wordsIn(base));
  const words = [...new Set(wordsIn(value))];
  const added = words.filter((word) => !old.has(word));
  return added.length > 0 ? added : words;
}

export class Saves {
  /** The last save, and those before it whose verdict may still come. */
  all: Save[] = [];
  /** Why the last save failed. It stays during the next try. */
  failure?: Failure;
  /** What the saves that the app runs have told so far. */
  reports: "untried" | "nothing" | "results" = "untried";
  private readonly submits = new WeakMap<Save, Submit>();
  private readonly waiting: (() => void)[] = [];
  private navigatedAt = -Infinity;

  constructor(private readonly owner: SavesOwner) {}

  get last(): Save | undefined {
    return this.all.at(-1);
  }

  readonly isRunning = (id?: number): boolean =>
    this.all.some((save) => save.running > 0 && save.id === (id ?? save.id));

  /** It runs until `end` has been called for it. */
  begin(trigger: SaveTrigger, by: Save["by"]): Save {
    const { keeper } = this.owner;
    const save: Save = { id: keeper.send(), trigger, by, running: 1, signs: [] };
    const typed = liveEdits(keeper.ledger).filter((edit) => edit.by === "typing");
    const submit: Submit = {
      words: () => typed.map(newWordsOf).filter((words) => words.length > 0),
      isRunning: () => save.running > 0,
      tie: (work) => void this.follow(save, work),
    };
    for (const earlier of this.all) if (earlier.running === 0) this.stopTracking(earlier);
    this.all = [
      ...this.all.filter((earlier) => earlier.running > 0 || !isFinal(earlier)).slice(-20),
      save,
    ];
    this.submits.set(save, submit);
    submits.add(submit);
    return save;
  }

  /** The submit has turned out to be no save. */
  cancel(save: Save, earlier: Save | undefined): void {
    this.all = this.all.filter((other) => other !== save);
    if (earlier && earlier !== this.last) this.all.push(earlier);
    this.stopTracking(save);
    this.owner.keeper.judge(save.id, "failed");
  }

  /** A part of a save has ended. */
  end(save: Save): void {
    save.running--;
    this.judge(save);
  }

  /** Resolves once no save is running. */
  async ended(): Promise<void> {
    while (this.isRunning()) await new Promise<void>((resolve) => this.waiting.push(resolve));
  }

  // Evidence.

  /** What a result says: `true`, a failure, or nothing. */
  read(result: unknown, cause: Cause): true | Failed | undefined {
    const said = readWith(this.owner.options.readResult, result);
    if (said === true || said === undefined) return said;
    return { cause, fault: { ...faultOfResult(result), ...(said && { reason: said }) } };
  }

  /** Takes the result of the handler or the action, or the new `actionState`. */
  takeResult(save: Save, result: unknown): void {
    if (isFinal(save)) return;
    const said = this.read(result, "result");
    save.result = result;
    if (said === true) [save.word, this.reports] = ["result", "results"];
    else save.failed = said;
  }

  /** Where a redirect is no failure, it is a sign. */
  redirectFailure(save: Save | undefined, to: URL): Failed | undefined {
    if (isSignInPage(to, this.owner.options.signInPage)) {
      return { cause: "redirect", fault: { kind: "signedOut", signInUrl: to, isHeldBack: true } };
    }
    save?.signs.push("redirect");
    return undefined;
  }

  failureOfError(save: Save, error: unknown, cause: Cause): Failed | undefined {
    const to = redirectOf(error);
    return to
      ? this.redirectFailure(save, to)
      : { cause, fault: faultOfError(error, navigator.onLine) };
  }

  /** A button's `onClick` may call the library's `handleSubmit`, with no `submit` event. */
  async followLibrary(ended: Promise<SubmitEnd>): Promise<void> {
    const running = this.last?.running ? this.last : undefined;
    if (running) running.running++;
    const save = running ?? this.begin("submit", "app");
    const end = await ended;
    if (end === "invalid") save.workFailed ??= { cause: "validation", fault: { kind: "invalid" } };
    if (end === "refused") save.workFailed ??= { cause: "error", fault: { kind: "refused" } };
    this.end(save);
  }

  /** Tracked work. Until it ends, closing the tab asks, even if the form has gone. */
  private async follow(save: Save, work: Promise<unknown>): Promise<void> {
    const { keeper } = this.owner;
    const hasText = this.carriedBy(save).size > 0;
    const holdTab = (event: Event): void => {
      const isAppsWish = performance.now() - this.navigatedAt < 1000;
      if (hasText && !save.isAbandoned && !isAppsWish) event.preventDefault();
    };
    addEventListener("beforeunload", holdTab);
    // What has set it off, such as a confirmation's button, comes before its signs.
    keeper.reader.endAct();
    save.hasPressed = false;
    save.running++;
    this.owner.onSave(save);
    try {
      const result = await work;
      const said = this.read(result, "tracked");
      if (typeof said === "object") save.workFailed = said;
      else save.hasWorked ||= said || !isOnlyMessage(result);
    } catch (error) {
      save.workFailed = this.failureOfError(save, error, "tracked") ?? save.workFailed;
    }
    removeEventListener("beforeunload", holdTab);
    this.reports = "results";
    // Its end may set off more, as an upload does the save that needs it.
    await nextTaskOrUnload();
    this.end(save);
  }

  /** The app has done something that it may do after a good save. */
  sign(sign: Sign, save: Save | undefined = this.last): void {
    if (sign === "navigation") this.navigatedAt = performance.now();
    if (!save || isFinal(save)) return;
    this.owner.keeper.reader.look();
    if (save.hasTyped || save.hasPressed || save.isAbandoned) return;
    save.signs.push(sign);
    this.judge(save);
  }

  /** The app has changed fields. Those that a save has carried may all be empty now. */
  onOverwrite(changes: Change[]): void {
    const { ledger, reader } = this.owner.keeper;
    const { now } = reader;
    const carried = ledger.filter(({ sent }) => sent.some(({ save }) => save === this.last?.id));
    const typed = carried.filter(({ by }) => by === "typing");
    const edits = typed.length > 0 ? typed : carried;
    const isEmptied = ({ name, base }: Edit) => isEmpty(now.get(name)) || same(now.get(name), base);
    const isConcerned = edits.some((edit) => changes.some(({ name }) => name === edit.name));
    if (isConcerned && edits.every(isEmptied)) this.sign("emptied");
  }

  /** The app has a new record. Says whether that holds the text of a save. */
  onRecord(holds: (values: Fields) => boolean): boolean {
    const save = [...this.all]
      .reverse()
      .find((open) => !isFinal(open) && holds(this.carriedBy(open)));
    if (!save) return false;
    // It speaks of the very text that was sent, whatever the user has done since.
    save.signs.push("record");
    this.judge(save);
    return true;
  }

  /** It does not say which save it means, so it is never taken for more than it may be. */
  markSaved(word: "markSaved" | "reset"): void {
    const { last } = this;
    this.owner.keeper.reader.look();
    // The app's code runs on after a reply that was kept from it, and knows less than we do.
    if (last?.verdict === "failed" && this.failure?.fault.isHeldBack && !last.hasPressed) return;
    const open = this.all.filter(
      (save) => !isFinal(save) && !save.isMarked && !(save.isAbandoned && save.hasTyped),
    );
    const isAboutLast = last && !last.isMarked && !last.hasPressed && last.hasTyped;
    if (open.length === 0 && (isAboutLast || word === "reset")) {
      if (last) last.isMarked = true;
      return;
    }
    // With none open, the app has saved with no submit, or has tried again by itself.
    const [oldest = this.begin("submit", "app"), ...later] = open;
    if (open.length === 0) oldest.running = 0;
    Object.assign(oldest, { word, isMarked: true });
    if (this.reports === "nothing") this.reports = "untried";
    this.judge(oldest);
    for (const save of later) {
      if (this.carriedBy(save).size === 0) Object.assign(save, { word, isMarked: true });
      // The end of a handler that waits for its save is seen, and so is its own call.
      else if (oldest.running === 0) save.signs.push("overlap");
      this.judge(save);
    }
  }

  /** The user has let go of the text. After Leave, what a save with no verdict has carried is kept quietly. */
  abandon(keepsCopy: boolean): void {
    for (const save of this.all) {
      if (keepsCopy && !save.verdict && !save.isAbandoned)
        this.owner.keeper.judge(save.id, "likely");
      Object.assign(save, { isAbandoned: true, hasTyped: false });
    }
    this.failure = undefined;
  }

  /** No more work is expected for a save that has ended. */
  stopTracking(save: Save): void {
    submits.delete(this.submits.get(save) as Submit);
  }

  /** The values that a save has carried, as far as the ledger still has them. */
  carriedBy({ id }: Save): Fields {
    const carried = this.owner.keeper.ledger.flatMap(({ name, sent }) =>
      sent.filter(({ save }) => save === id).map(({ value }) => [name, value] as const),
    );
    return new Map(carried);
  }

  /** Works out a save's verdict from its evidence. */
  judge(save: Save): void {
    const { keeper } = this.owner;
    const verdict = isFinal(save) ? save.verdict : (verdictOf(save) ?? save.verdict);
    const isNews = verdict !== save.verdict;
    if (verdict && isNews) {
      save.verdict = verdict;
      keeper.reader.look();
      if (!save.isAbandoned || verdict === "confirmed") keeper.judge(save.id, verdict);
    }
    const isOver = save.running === 0;
    if (save === this.last && !save.isAbandoned && (isNews || (isOver && !verdict))) {
      const { trigger, by } = save;
      const fault = verdict === "failed" && failureOf(save)?.fault;
      this.failure = fault ? { fault, trigger, by } : undefined;
    }
    if (isOver && !verdict && this.reports === "untried") this.reports = "nothing";
    if (isOver && (verdict || save !== this.last)) this.stopTracking(save);
    this.owner.onSave(save);
    for (const wake of this.waiting.splice(0)) wake();
  }

  /** Why the last save cannot be said to have worked, if it cannot. */
  lastFault(): Fault<unknown> | undefined {
    const { last } = this;
    if (!last || hasWorked(last)) return undefined;
    return failureOf(last)?.fault ?? { kind: "refused", words: "unconfirmed" };
  }
}
