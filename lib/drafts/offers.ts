import { tryWrite } from "./own-draft";
import { type DraftOwner, shows } from "./owner";
import { readDraft, readDrafts, removeDraft, type StoredDraft } from "./storage";
import type { DraftProblem } from "./types";

/** The drafts that wait for an answer, newest first. */
export class Offers<Values> {
  private waiting: StoredDraft[] = [];
  /** Text that has left this very form. It is kept here too, as storage may be full. */
  private readonly fromThisForm = new WeakSet<StoredDraft>();

  constructor(
    private readonly scope: string,
    private readonly owner: DraftOwner<Values>,
  ) {}

  get first(): StoredDraft | undefined {
    return this.waiting[0];
  }

  /** Reads them from storage, and gives what was wrong there, if anything. */
  load(isOwn: (storageKey: string) => boolean): DraftProblem | undefined {
    const kept = this.waiting.filter((draft) => this.fromThisForm.has(draft));
    const isKnown = (key: string): boolean =>
      isOwn(key) || kept.some(({ storageKey }) => storageKey === key);
    this.waiting = [...kept];
    try {
      const { drafts, damaged } = readDrafts(this.scope);
      for (const draft of drafts.filter(({ storageKey }) => !isKnown(storageKey))) {
        if (this.accepts(draft)) this.waiting.push(draft);
        else damaged.push(draft.storageKey);
      }
      for (const storageKey of damaged) removeDraft(storageKey);
      return damaged.length > 0 ? "damaged" : undefined;
    } catch {
      return "blocked";
    }
  }

  /** Offers no text that the form has already. A record may load long after its form mounts. */
  dropShown(): void {
    this.waiting = this.waiting.filter((draft) => {
      if (!shows(this.owner, draft)) return true;
      // The record has this text: the page went away before the save's reply came.
      if (!this.owner.isDirty() && !this.fromThisForm.has(draft)) removeDraft(draft.storageKey);
      return false;
    });
  }

  /** Follows another tab's change to a draft. Says whether it is one of these. */
  refresh(storageKey: string): boolean {
    const index = this.waiting.findIndex((draft) => draft.storageKey === storageKey);
    if (index === -1) return false;
    const draft = readDraft(storageKey);
    if (draft && this.accepts(draft)) this.waiting[index] = draft;
    else this.waiting.splice(index, 1);
    return true;
  }

  find(storageKey: string): StoredDraft | undefined {
    return this.waiting.find((draft) => draft.storageKey === storageKey);
  }

  take(draft: StoredDraft): void {
    this.waiting = this.waiting.filter((other) => other !== draft);
  }

  /** Offers text that the form had, and has lost with no word from the user. */
  add(draft: StoredDraft): void {
    this.fromThisForm.add(draft);
    this.waiting.unshift(draft);
  }

  /** Deletes the first. Returns what brings it back. */
  dismiss(): (() => void) | undefined {
    const draft = this.waiting.shift();
    if (!draft) return undefined;
    removeDraft(draft.storageKey);
    return () => {
      tryWrite(draft);
      this.add(draft);
    };
  }

  forget(): void {
    this.waiting = [];
  }

  private accepts(draft: StoredDraft): boolean {
    return this.owner.accepts?.(draft) ?? true;
  }
}
