import { changedNames, type Fields, sameFields, sameValue, withFields } from "@/lib/fields";
import { OwnDraft } from "./own-draft";
import { contentOf, type DraftOwner } from "./owner";
import type { Restoring } from "./restoring";
import type { DraftContent } from "./storage";
import type { DraftProblem } from "./types";

/** Keeps a form's own draft in step with the user's edits. With no scope it stores nothing. */
export class Writer<Values> {
  readonly own = new OwnDraft();
  problem?: DraftProblem;
  restoring?: Restoring;
  /** What was saved or cleared. No late write may bring it back. */
  settled?: Fields;
  /** Values that have replaced typed text, and may not be the user's. */
  readonly doubtful = new Map<string, unknown>();

  constructor(private readonly owner: DraftOwner<Values>) {}

  write(scope: string | undefined): void {
    const content = scope && this.content();
    if (!content) {
      this.own.remove();
      return;
    }
    this.settled = undefined;
    this.report(this.own.write(scope, content, this.owner.options().maxAge));
  }

  /** Takes the result of a write. A damaged draft stays news until storage itself fails. */
  report(problem: DraftProblem | undefined): void {
    if (problem || this.problem !== "damaged") this.problem = problem;
  }

  isSettled(fields: Fields): boolean {
    return this.settled !== undefined && sameFields(this.settled, fields);
  }

  private content(): DraftContent | undefined {
    const { owner, restoring, doubtful } = this;
    if (!restoring && !owner.isDirty()) return undefined;
    const now = owner.source.read();
    if (!restoring && this.isSettled(now)) return undefined;
    const saved = owner.saved() ?? now;
    // A save in flight may land, so what has been taken back since is an edit too.
    const sent = owner.sent?.() ?? saved;
    const undone = changedNames(saved, sent).filter((name) =>
      sameValue(saved.get(name), now.get(name)),
    );
    const skipped = [...doubtful.keys()].filter((name) =>
      sameValue(doubtful.get(name), now.get(name)),
    );
    const base = withFields(withFields(saved, sent, undone), now, skipped);
    return contentOf(owner, { text: restoring?.withUnplaced(now) ?? now, saved: base });
  }
}
