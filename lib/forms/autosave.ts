import type { Form } from "./form";

/** The browser sends no event when a server, or a network that was never "offline", comes back. */
const retryDelay = 10_000;
/** After a button's Server Action, the app has this long to leave the page. */
const afterActionDelay = 1000;

/**
 * A button that the user has pressed may run a Server Action that deletes the record, and Next
 * would queue a save behind it. So that holds autosave: `pressed` until the request leaves, `held`
 * until a moment after its reply, and `left` if the app has then set out for another page.
 */
type Hold = "none" | "pressed" | "held" | "left";

/** Saves after each pause in editing. */
export class Autosave {
  #pause?: number;
  #timer?: ReturnType<typeof setTimeout>;
  #isSaving = false;
  /** Whether there has been an edit since the last try. What was refused is not worth sending again. */
  #isEdited = false;
  /** An input method has text in the field that the user has yet to choose. */
  #isComposing = false;
  #hold: Hold = "none";
  /** Whether the next Server Action to leave is that of the form's own save. */
  #ownSave?: number;

  constructor(private readonly form: Form) {}

  get isHeld(): boolean {
    return this.#hold === "held" || this.#hold === "left";
  }

  /** Runs until the result is called. */
  start(pause: number): () => void {
    this.#pause = pause;
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("online", () => this.#run(), { signal });
    // Someone who comes back from another tab may have signed in there.
    addEventListener("focus", () => this.form.failure && this.#run(), { signal });
    const onComposition = ({ type }: Event): void => {
      this.#isComposing = type === "compositionstart";
      if (this.#isEdited) this.#schedule();
    };
    addEventListener("compositionstart", onComposition, { signal });
    addEventListener("compositionend", onComposition, { signal });
    this.#schedule();
    return () => {
      this.#pause = undefined;
      listening.abort();
      clearTimeout(this.#timer);
    };
  }

  onEdit(): void {
    this.#isEdited = true;
    if (this.#hold !== "held") this.#hold = "none";
    this.#schedule();
  }

  onPress(): void {
    if (this.#hold === "none") this.#hold = "pressed";
  }

  /** A Server Action's request leaves. */
  async onAction(ended: Promise<void>): Promise<void> {
    const { last } = this.form.saves;
    const isOwn = last?.running && last.id !== this.#ownSave;
    this.#ownSave = last?.id;
    if (isOwn || this.#hold !== "pressed") return;
    this.#hold = "held";
    await ended;
    setTimeout(() => {
      if (this.#hold === "held") this.#hold = "none";
      this.#schedule();
    }, afterActionDelay);
  }

  /** A navigation concerns the form. */
  onLeaving(): void {
    if (this.#hold === "held") this.#hold = "left";
  }

  #schedule(delay = this.#pause): void {
    clearTimeout(this.#timer);
    if (this.#pause !== undefined) this.#timer = setTimeout(() => this.#run(), delay);
  }

  async #run(): Promise<void> {
    const { isDirty, submitter } = this.form;
    if (this.#isSaving || this.#isComposing || this.isHeld || !isDirty()) return;
    this.#isSaving = true;
    this.#isEdited = false;
    const fault = await submitter.request("autosave");
    this.#isSaving = false;
    if (this.#isEdited) this.#schedule();
    else if (fault?.kind === "unreachable") this.#schedule(retryDelay);
  }
}
