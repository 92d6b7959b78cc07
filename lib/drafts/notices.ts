// What the user is shown of a form's drafts.
import { type Fields, sameFields, sameValue } from "@/lib/fields";
import { outsideRender } from "./outside-render";
import { changesOf, type DraftOwner, offerOf, shows } from "./owner";
import type { StoredDraft } from "./storage";
import type { DraftState, SetAsideOffer } from "./types";

interface Facts<Values> extends Pick<DraftState<Values>, "problem" | "unplaced"> {
  draft: StoredDraft | undefined;
  /** A quiet copy, which shows only while there is no draft. */
  copy: StoredDraft | undefined;
}

export class Notices<Values> {
  /** None while the form is not shown. */
  private listener?: (state: DraftState<Values>) => void;
  private shown?: { state: DraftState<Values>; parts: unknown[] };
  private undoable?: { run: () => void; fields: Fields };

  constructor(
    private readonly owner: DraftOwner<Values>,
    private readonly facts: () => Facts<Values>,
    private readonly answersTo: (copy: StoredDraft) => Pick<SetAsideOffer, "recover" | "dismiss">,
  ) {}

  get isShown(): boolean {
    return this.listener !== undefined;
  }

  showTo(listener: ((state: DraftState<Values>) => void) | undefined): void {
    this.listener = listener;
    this.shown = this.undoable = undefined;
  }

  allowUndo(run: (() => void) | undefined): void {
    this.undoable = run && { run, fields: this.owner.source.read() };
  }

  /** Undo, and the line about a quiet copy, go at the first key. */
  onInput(): void {
    this.undoable = undefined;
    if (this.shown?.state.undo || this.shown?.state.setAside) this.publish();
  }

  /** Renders only when something that the user sees has changed. */
  publish(): void {
    const { owner } = this;
    if (!this.isShown) return;
    this.expireUndo();
    const { problem, unplaced, ...waiting } = this.facts();
    const draft = waiting.draft && !shows(owner, waiting.draft) ? waiting.draft : undefined;
    const copy = draft ? undefined : waiting.copy;
    const offer = draft && offerOf(owner, draft);
    const changes = copy ? changesOf(owner, copy) : [];
    const setAside = copy && { savedAt: new Date(copy.savedAt), changes, ...this.answersTo(copy) };
    const undo = this.undoable && this.undo;

    const parts = [draft, offer?.outdated, offer?.changes, copy, changes, problem, unplaced, undo];
    if (this.shown && sameValue(parts, this.shown.parts)) return;
    this.shown = { state: { offer, problem, unplaced, setAside, undo }, parts };
    outsideRender(() => this.shown && this.listener?.(this.shown.state));
  }

  private readonly undo = (): void => {
    this.expireUndo();
    const { undoable } = this;
    this.undoable = undefined;
    undoable?.run();
    this.publish();
  };

  private expireUndo(): void {
    const { undoable, owner } = this;
    if (!undoable || !owner.isDirty() || sameFields(undoable.fields, owner.source.read())) return;
    this.undoable = undefined;
  }
}
