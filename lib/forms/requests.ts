// The Server Actions that a form's saves send. A reply can show that a save failed, but never that
// it worked: only a redirect speaks for that.
import {
  type ActionReply,
  diagnoseReply,
  type OpenSave,
  type ReplyProblem,
} from "@/lib/navigation";
import { type Fault, faultOfStatus } from "./failure";
import type { Form } from "./form";
import type { Save } from "./verdicts";

function faultOfReply({ status, headers }: ActionReply, problem?: ReplyProblem): Fault | undefined {
  // A deployment has changed the action's id.
  if (headers?.has("x-nextjs-action-not-found")) return { kind: "outdated" };
  // Where it leads cannot be read, but this page leads there too.
  if (problem === "redirectedAway")
    return { kind: "signedOut", words: problem, signInUrl: new URL(location.href) };
  if (problem === "probablyTooLarge") return { kind: "refused", words: problem };
  if (status === 0) return { kind: navigator.onLine ? "unreachable" : "offline" };
  return faultOfStatus(status);
}

export class Requests {
  /** The submit of a button with an action of its own, such as Delete, which is no save. */
  button?: object;
  /** Why the last request has failed, where that says more than the action's rejection. */
  fault?: Promise<Fault | undefined>;
  /** Whether the last reply is sure to be the save's. */
  #isCertain = true;

  constructor(private readonly form: Form) {}

  /** A redirect must not take the user from newer text, nor from the page that they asked for. */
  mayFollow({ trigger, by, hasTyped, hasPressed, isAbandoned }: Save): boolean {
    const isLeftAlone = by === "app" && !hasTyped && !hasPressed;
    return trigger === "submit" && (isLeftAlone || !(isAbandoned || this.form.isDirty()));
  }

  /** A button's action takes the form away. If it has deleted the record, no draft is wanted. */
  setAsideForButton(): void {
    if (this.button) this.form.setAside();
  }

  readonly saving = (): OpenSave | undefined => {
    const save = this.#openSave();
    if (save) return { id: save.id, awaited: save.by === "form" };
    return this.button && { id: this.button, awaited: false };
  };

  readonly onReply = (reply: ActionReply): boolean => {
    const { status, certain } = reply;
    const { saves } = this.form;
    const save = this.#openSave();
    this.#isCertain = certain;
    this.fault = undefined;
    if (!save || !certain || (status > 0 && status < 400)) return true;

    // With `useActionState`, React would put the error page in the form's place.
    const isHeldBack = save.by === "app" && save.isByAction === true;
    const fail = (known: Fault | undefined): void => {
      save.requestFailed = { kind: "crashed", ...known, isHeldBack, source: "request" };
      if (isHeldBack) save.failed = save.requestFailed;
    };
    fail(faultOfReply(reply));
    save.running++;
    this.fault = diagnoseReply(reply).then((problem) => faultOfReply(reply, problem));
    this.fault.then((known) => {
      fail(known);
      saves.end(save);
    });
    return !isHeldBack;
  };

  readonly followRedirect = (to: URL, { byProxy }: { byProxy: boolean }): boolean => {
    const { saves } = this.form;
    const save = this.#openSave();
    // A proxy's says nothing of the save. Next fails that, unless the action ran at the new address.
    const isSign = !byProxy && this.#isCertain;
    const failed = saves.faultOfRedirect(isSign ? save : undefined, to);
    if (save) {
      save.failed ??= failed;
      saves.judge(save);
    } else if (failed) this.form.fail(failed);
    else if (!byProxy) this.setAsideForButton();
    return !failed && (!save || !isSign || this.mayFollow(save));
  };

  #openSave(): Save | undefined {
    const { last } = this.form.saves;
    const isOpen = last && !last.verdict && !last.isAbandoned && !this.button;
    return last?.running || isOpen ? last : undefined;
  }
}
