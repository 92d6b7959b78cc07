// The Server Actions that a form's saves send. A reply can show that a save failed, but never that
// it worked: only a redirect speaks for that.
import { isSignInPage } from "@/lib/drafts";
import {
  type ActionReply,
  diagnoseReply,
  type OpenSave,
  type ReplyProblem,
} from "@/lib/navigation";
import { type Fault, faultOfStatus } from "./core/failure";
import type { Reply } from "./core/reply";
import { isOpen, isRunning, type Save } from "./core/state";
import type { FormStore } from "./store";

function faultOfProblem(problem: ReplyProblem | undefined, status: number): Fault | undefined {
  if (problem === "redirectedAway") {
    // Where it leads cannot be read, but this page leads there too.
    return { kind: "signedOut", words: problem, signInUrl: new URL(location.href) };
  }
  if (problem === "probablyTooLarge") return { kind: "refused", words: problem };
  if (status === 0) return { kind: navigator.onLine ? "unreachable" : "offline" };
  return faultOfStatus(status);
}

export class Requests<Values extends object, Result> {
  /** How many Server Actions have left, anybody's. */
  count = 0;
  /** The last reply to a save, and what went wrong with it. */
  private last?: { id: number; isCertain: boolean; fault?: Promise<Fault | undefined> };
  /** The submit of a button with an action of its own, such as Delete, which is no save. */
  private button?: object;

  constructor(
    private readonly store: FormStore<Values, Result>,
    /** Whether React, and no code of the app's, would get the action's rejection. */
    private readonly isRunByReact: () => boolean,
  ) {
    store.subscribe(({ type }) => {
      if (type === "typed" || type === "pressed" || type === "submitted") this.button = undefined;
    });
  }

  buttonSubmits(): void {
    this.button = {};
  }

  /** Why the request of a save has failed, where that says more than the action's rejection. */
  async faultOf(id: number): Promise<Fault | undefined> {
    return this.last?.id === id ? this.last.fault : undefined;
  }

  replyOfRedirect(to: URL): Reply<Result> {
    if (!isSignInPage(to, this.store.options.signInPage))
      return { verdict: "likely", evidence: "redirect", result: undefined };
    const fault = { kind: "signedOut", signInUrl: to, isHeldBack: true } as const;
    return { verdict: "failed", evidence: "redirect", fault };
  }

  /** A redirect must not take the user from newer text, nor from the page that they asked for. */
  mayFollow({ id, trigger, by, hasTyped, hasPressed }: Save<Values, Result>): boolean {
    const isLeftAlone = by === "app" && !hasTyped && !hasPressed;
    return trigger === "submit" && (isLeftAlone || this.store.isAsSent(id));
  }

  // The guard's options.

  readonly saving = (): OpenSave | undefined => {
    const save = this.openSave();
    if (save) return { id: save.id, awaited: save.by === "form" };
    return this.button && { id: this.button, awaited: false };
  };

  readonly onReply = (reply: ActionReply): boolean => {
    const { status, certain } = reply;
    const save = this.openSave();
    if (!save) return true;
    const hasFailed = certain && (status === 0 || status >= 400);
    const fault = hasFailed
      ? diagnoseReply(reply).then((problem) => faultOfProblem(problem, status))
      : undefined;
    this.last = { id: save.id, isCertain: certain, fault };
    if (!fault || save.by === "form") return true;

    // React would put the error page in the form's place.
    const isHeldBack = this.isRunByReact();
    const fail = (known: Fault | undefined): void =>
      this.judge(save, {
        verdict: "failed",
        evidence: "request",
        fault: { kind: "crashed", ...known, isHeldBack },
      });
    fail(faultOfProblem(undefined, status));
    fault.then((known) => known?.words && fail(known));
    return !isHeldBack;
  };

  readonly followRedirect = (to: URL, { byProxy }: { byProxy: boolean }): boolean => {
    const reply = this.replyOfRedirect(to);
    const save = this.openSave();
    if (reply.verdict === "failed") {
      if (save) this.judge(save, reply);
      else this.store.dispatch({ type: "stopped", trigger: "submit", fault: reply.fault });
      return false;
    }
    // That says nothing of the save. Next fails it, unless the action ran at the new address.
    if (byProxy) return true;
    if (!save) this.moveDraftAside();
    if (!save || this.last?.isCertain === false) return true;
    this.judge(save, reply);
    return this.mayFollow(save);
  };

  private openSave(): Save<Values, Result> | undefined {
    const { save } = this.store.state;
    return isRunning(save) || (isOpen(save) && !this.button) ? save : undefined;
  }

  private judge({ id }: Save<Values, Result>, reply: Reply<Result>): void {
    const now = this.store.source.read();
    this.store.dispatch({ type: "replied", id, reply, isLast: false, now });
  }

  /** A button's action takes the form away. If it has deleted the record, no draft is wanted. */
  moveDraftAside(): void {
    const { keeper, source, state } = this.store;
    if (!this.button || !state.saved.fields) return;
    const text = source.read();
    keeper.setAside(text, state.saved.fields);
    keeper.clear(text);
  }
}
