import { type Fields, sameFields } from "@/lib/fields";
import type { Saver } from "./saver";
import type { FormStore } from "./store";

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
export class Autosave<Values extends object, Result> {
  private pause?: number;
  private timer?: ReturnType<typeof setTimeout>;
  private retryTimer?: ReturnType<typeof setTimeout>;
  /** What was last refused, which is not worth sending again. */
  private failed?: Fields;
  private isSaving = false;
  private hold: Hold = "none";
  /** Whether the next Server Action to leave is that of the form's own save. */
  private expectsOwnAction = false;

  constructor(
    private readonly store: FormStore<Values, Result>,
    private readonly saver: Saver<Values, Result>,
  ) {}

  get isHeld(): boolean {
    return this.hold === "held" || this.hold === "left";
  }

  /** Runs until the result is called. */
  start(pause: number): () => void {
    this.pause = pause;
    const unsubscribe = this.store.subscribe(({ type }) => {
      if (type === "submitted" || type === "replied") this.expectsOwnAction = type === "submitted";
      if (type === "pressed" && this.hold === "none") this.hold = "pressed";
      if (type === "typed") this.postpone();
      if (type === "typed" || type === "looked") this.schedule();
    });
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener("online", () => this.retry(), { signal });
    // Someone who comes back from another tab may have signed in there.
    addEventListener("focus", () => this.failed && this.retry(), { signal });
    this.schedule();

    return () => {
      this.pause = undefined;
      unsubscribe();
      listening.abort();
      this.postpone();
      clearTimeout(this.retryTimer);
    };
  }

  /** A Server Action's request leaves. */
  async onAction(ended: Promise<void>): Promise<void> {
    const isOwn = this.expectsOwnAction;
    this.expectsOwnAction = false;
    if (isOwn || this.hold !== "pressed") return;
    this.hold = "held";
    await ended;
    setTimeout(() => {
      if (this.hold === "held") this.hold = "none";
      this.schedule();
    }, afterActionDelay);
  }

  /** A navigation concerns the form. */
  onLeaving(): void {
    if (this.hold === "held") this.hold = "left";
  }

  private postpone(): void {
    if (this.hold !== "held") this.hold = "none";
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private schedule(): void {
    if (this.pause !== undefined) this.timer ??= setTimeout(() => this.run(), this.pause);
  }

  private retry(): void {
    this.failed = undefined;
    clearTimeout(this.timer);
    this.run();
  }

  private async run(): Promise<void> {
    const { store } = this;
    this.timer = undefined;
    if (this.isSaving || this.isHeld || this.pause === undefined || !store.isDirty()) return;
    if (store.source.isWriting()) return this.schedule();
    const sent = store.source.read();
    if (this.failed && sameFields(this.failed, sent)) return;

    clearTimeout(this.retryTimer);
    this.isSaving = true;
    const fault = await this.saver.request("autosave");
    this.isSaving = false;
    this.failed = fault && sent;
    if (this.pause === undefined) return;
    if (fault?.kind === "unreachable") this.retryTimer = setTimeout(() => this.retry(), retryDelay);
    this.schedule();
  }
}
