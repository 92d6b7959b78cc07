// Collects the evidence about a form's saves, and hands each verdict to the ledger.
import {
  type Change,
  type Edit,
  isOnlyMessage,
  isSignInPage,
  mostSaves,
  readWith,
  redirectOf,
} from "@/lib/drafts/internal";
import { type Fields, isEmpty, nextTask, type SubmitState, same, wordsIn } from "@/lib/fields";
import { type Fault, faultOfError, faultOfResult } from "./failure";
import type { Form } from "./form";
import { submits } from "./tracking";
import type { SaveTrigger } from "./types";
import { failureOf, isFinal, type Save, type Sign, verdictOf } from "./verdicts";

function newWordsOf({ value, base }: Edit): string[] {
  const old = new Set(wordsIn(base));
  const words = [...new Set(wordsIn(value))];
  const added = words.filter((word) => !old.has(word));
  return added.length > 0 ? added : words;
}

export class Saves {
  /** The last save, and those before it whose verdict may still come. */
  all: Save[] = [];
  /** What the saves that the app runs have told so far. */
  reports: "untried" | "nothing" | "results" = "untried";
  /** The save that the form's library is submitting. */
  #inLibrary?: Save;
  readonly #waiting: (() => void)[] = [];
  #navigatedAt = -Infinity;

  constructor(private readonly form: Form) {}

  get last(): Save | undefined {
    return this.all.at(-1);
  }

  isRunning(id?: number): boolean {
    return this.all.some((save) => save.running > 0 && save.id === (id ?? save.id));
  }

  /** It runs until `end` has been called for it. */
  begin(trigger: SaveTrigger = "submit"): Save {
    const id = this.form.send();
    const typed = this.form.live.filter(({ by }) => by === "typing");
    const words = () => typed.map(newWordsOf).filter((words) => words.length > 0);
    const tie = (work: Promise<unknown>) => void this.#follow(save, work);
    const save: Save = { id, trigger, by: "app", running: 1, signs: [], words, tie };
    for (const earlier of this.all) if (earlier.running === 0) submits.delete(earlier);
    const open = this.all.filter((earlier) => earlier.running > 0 || !isFinal(earlier));
    this.all = [...open.slice(-mostSaves), save];
    submits.add(save);
    return save;
  }

  /** The submit has turned out to be no save. */
  cancel(save: Save, earlier: Save | undefined): void {
    this.all = this.all.filter((other) => other !== save);
    if (earlier && earlier !== this.last) this.all.push(earlier);
    submits.delete(save);
    this.form.judge(save.id, "failed");
  }

  /** A part of a save has ended. */
  end(save: Save): void {
    save.running--;
    this.judge(save);
  }

  /** Resolves once no save is running. */
  async ended(): Promise<void> {
    while (this.isRunning()) await new Promise<void>((resolve) => this.#waiting.push(resolve));
  }

  /** What a result says: `true`, a failure, or nothing. */
  read(result: unknown, source: Fault["source"] = "result"): true | Fault | undefined {
    const said = readWith(this.form.options.readResult, result as never);
    if (said === true || said === undefined) return said;
    return { ...faultOfResult(result), ...(said && { reason: said }), source };
  }

  /** Takes the result of the handler or the action, or the new `actionState`. */
  takeResult(save: Save, result: unknown): void {
    if (isFinal(save)) return;
    const said = this.read(result);
    save.result = result;
    if (said === true) [save.word, this.reports] = ["result", "results"];
    else save.failed = said;
  }

  /** Where a redirect is no failure, it is a sign. */
  faultOfRedirect(save: Save | undefined, to: URL): Fault | undefined {
    const isSignIn = isSignInPage(to, this.form.options.signInPage);
    if (isSignIn) return { kind: "signedOut", signInUrl: to, isHeldBack: true, source: "redirect" };
    save?.signs.push("redirect");
    return undefined;
  }

  faultOfThrow(save: Save, error: unknown, source: Fault["source"] = "throw"): Fault | undefined {
    const to = redirectOf(error);
    return to ? this.faultOfRedirect(save, to) : { ...faultOfError(error), source };
  }

  /** A button's `onClick` may call the library's `handleSubmit`, with no `submit` event. */
  followLibrary(state: SubmitState): void {
    const save = this.#inLibrary;
    const running = this.last?.running ? this.last : undefined;
    if (state === "running" && !save) {
      if (running) running.running++;
      this.#inLibrary = running ?? this.begin();
    } else if (state !== "running" && save) {
      this.#inLibrary = undefined;
      const source = state === "invalid" ? "validation" : "error";
      if (state !== "passed") save.workFailed ??= { kind: state, source };
      queueMicrotask(() => this.end(save));
    }
  }

  /** Tracked work. Until it ends, closing the tab asks, even if the form has gone. */
  async #follow(save: Save, work: Promise<unknown>): Promise<void> {
    const listening = new AbortController();
    const hasText = this.#carriedBy(save).size > 0;
    const holdTab = (event: Event): void => {
      const isAppsWish = performance.now() - this.#navigatedAt < 1000;
      if (hasText && !save.isAbandoned && !isAppsWish) event.preventDefault();
    };
    addEventListener("beforeunload", holdTab);
    // What has set it off, such as a confirmation's button, comes before its signs.
    this.form.reader.endAct();
    save.hasPressed = false;
    save.running++;
    this.form.onSave(save);
    try {
      const result = await work;
      const said = this.read(result, "tracked");
      if (typeof said === "object") save.workFailed = said;
      else save.hasWorked ||= said || !isOnlyMessage(result);
    } catch (error) {
      save.workFailed = this.faultOfThrow(save, error, "tracked") ?? save.workFailed;
    }
    removeEventListener("beforeunload", holdTab);
    this.reports = "results";
    // Its end may set off more, as an upload does the save that needs it. It may also send the
    // browser to another page, which leaves this one no further task.
    await new Promise((resolve) => {
      addEventListener("pagehide", resolve, { signal: listening.signal });
      nextTask().then(resolve);
    });
    listening.abort();
    this.end(save);
  }

  /** The app has done something that it may do after a good save. */
  sign(sign: Sign): void {
    const save = this.last;
    if (sign === "navigation") this.#navigatedAt = performance.now();
    if (!save || isFinal(save)) return;
    this.form.reader.look();
    if (save.hasTyped || save.hasPressed || save.isAbandoned) return;
    save.signs.push(sign);
    this.judge(save);
  }

  /** Fields have changed. Those that the last save has carried may all be empty now. */
  onChanges(changes: Change[]): void {
    const { ledger, reader } = this.form;
    const carried = ledger.filter(({ sent }) => sent.some(({ save }) => save === this.last?.id));
    const typed = carried.filter(({ by }) => by === "typing");
    const edits = typed.length > 0 ? typed : carried;
    const isEmptied = ({ name, base }: Edit) =>
      isEmpty(reader.now.get(name)) || same(reader.now.get(name), base);
    const isConcerned = edits.some((edit) => changes.some(({ name }) => name === edit.name));
    if (isConcerned && edits.every(isEmptied)) this.sign("emptied");
  }

  /** The app has a new record. Says whether that holds the text of a save. */
  onRecord(): boolean {
    const isHeld = (save: Save) => !isFinal(save) && this.form.recordHas(this.#carriedBy(save));
    const save = this.all.filter(isHeld).at(-1);
    // It speaks of the very text that was sent, whatever the user has done since.
    save?.signs.push("record");
    if (save) this.judge(save);
    return save !== undefined;
  }

  /** It does not say which save it means, so it is never taken for more than it may be. */
  markSaved(word: "markSaved" | "reset"): void {
    const { last } = this;
    this.form.reader.look();
    // The app's code runs on after a reply that was kept from it, and knows less than we do.
    if (last?.verdict === "failed" && this.form.failure?.isHeldBack && !last.hasPressed) return;
    const open = this.all.filter(
      (save) => !isFinal(save) && !save.isMarked && !(save.isAbandoned && save.hasTyped),
    );
    const isAboutLast = last && !last.isMarked && !last.hasPressed && last.hasTyped;
    if (open.length === 0 && (isAboutLast || word === "reset")) {
      if (last) last.isMarked = true;
      return;
    }
    // With none open, the app has saved with no submit, or has tried again by itself.
    const [oldest = Object.assign(this.begin(), { running: 0 })] = open;
    if (this.reports === "nothing") this.reports = "untried";
    for (const save of new Set([oldest, ...open])) {
      if (save === oldest || this.#carriedBy(save).size === 0)
        Object.assign(save, { word, isMarked: true });
      // The end of a handler that waits for its save is seen, and so is its own call.
      else if (oldest.running === 0) save.signs.push("overlap");
      this.judge(save);
    }
  }

  /** The user has let go of the text. After Leave, what a save with no verdict has carried is kept quietly. */
  abandon(keepsCopy = false): void {
    for (const save of this.all) {
      if (keepsCopy && !save.verdict && !save.isAbandoned) this.form.judge(save.id, "likely");
      Object.assign(save, { isAbandoned: true, hasTyped: false });
    }
    this.form.fail(undefined);
  }

  /** Works out a save's verdict from its evidence. */
  judge(save: Save): void {
    const { form } = this;
    const before = save.verdict;
    if (!isFinal(save)) save.verdict = verdictOf(save) ?? before;
    const { verdict, isAbandoned } = save;
    const isNews = verdict !== before;
    const isOver = save.running === 0;
    if (verdict && isNews && (!isAbandoned || verdict === "confirmed"))
      form.judge(save.id, verdict);
    if (save === this.last && !isAbandoned && (isNews || (isOver && !verdict))) {
      form.fail(verdict === "failed" ? failureOf(save) : undefined, save);
    }
    if (isOver && !verdict && this.reports === "untried") this.reports = "nothing";
    if (isOver && (verdict || save !== this.last)) submits.delete(save);
    form.onSave(save);
    for (const wake of this.#waiting.splice(0)) wake();
  }

  /** The values that a save has carried, as far as the ledger still has them. */
  #carriedBy({ id }: Save): Fields {
    const carried = this.form.ledger.flatMap(({ name, sent }) =>
      sent.filter(({ save }) => save === id).map(({ value }) => [name, value] as const),
    );
    return new Map(carried);
  }
}
