import { sameValue } from "@/lib/fields";
import {
  type DraftContent,
  newDraft,
  newStorageKey,
  readDraft,
  removeDraft,
  type StoredDraft,
  takeDraft,
  tryWrite,
} from "./storage";
import type { DraftProblem } from "./types";

/** One form's draft in storage. Each form writes under a key of its own, so tabs cannot collide. */
export class OwnDraft {
  /** The form's latest text, which storage may have had no room for. */
  latest?: StoredDraft;
  private stored?: StoredDraft;
  /** To skip a write that changes nothing. */
  private written?: DraftContent;

  readonly owns = (storageKey: string | null): boolean => storageKey === this.latest?.storageKey;

  /** Gives what kept the content from being stored, if anything did. */
  write(scope: string, content: DraftContent, maxAge?: number): DraftProblem | undefined {
    if (this.written && sameValue(content, this.written)) return undefined;
    const { stored } = this;
    const storageKey = this.latest?.storageKey ?? newStorageKey(scope);
    this.latest = newDraft(storageKey, content, maxAge);
    const problem = tryWrite(this.latest);
    this.written = problem ? undefined : content;
    if (!problem) this.stored = this.latest;
    else if (stored && stored.incomplete !== 1 && !sameValue(stored.values, content.values)) {
      this.stored = { ...stored, incomplete: 1 };
      tryWrite(this.stored);
    }
    return problem;
  }

  remove(): void {
    if (this.latest) removeDraft(this.latest.storageKey);
    this.latest = this.stored = this.written = undefined;
  }

  /** Storage may have lost the draft, so the next write must not be skipped. */
  doubt(): void {
    this.written = undefined;
  }

  /** Makes `draft`, which is stored under these keys, the form's own. Gives the one that it replaces. */
  takeOver(scope: string, draft: StoredDraft, keys: string[]): StoredDraft | undefined {
    const replaced = this.latest;
    const earlier = keys.flatMap((key) => readDraft(key) ?? []);
    // It moves to a new key, as the tab that wrote it may still be open and writing.
    const storageKey = newStorageKey(scope);
    this.latest = { ...draft, storageKey, before: undefined, incomplete: draft.incomplete ?? 0 };
    this.stored = this.latest;
    this.written = undefined;
    keys.forEach(takeDraft);
    if (tryWrite(this.latest)) {
      // With no room for the move, what was stored goes back where it was.
      for (const part of earlier) tryWrite(part);
      this.latest.storageKey = draft.storageKey;
      this.stored = earlier[0];
    }
    return replaced;
  }
}
