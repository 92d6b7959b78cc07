import { type Fields, type FormValues, sameFields } from "@/lib/fields";
import { createOwnDraft, type OwnDraft } from "./own-draft";
import { contentOf, type DraftOwner } from "./owner";
import type { DraftContent } from "./storage";
import type { DraftProblem } from "./types";
import type { Unplaced } from "./unplaced";

/** Keeps a form's own draft in step with what is unsaved. With no scope it stores nothing. */
export class Writer<Values> {
  readonly own: OwnDraft;
  problem?: DraftProblem;
  /** Restored text that the form has not taken. */
  missing?: FormValues;
  private unplaced?: Unplaced;
  /** What was saved or cleared. No late write may bring it back. */
  private settled?: Fields;

  constructor(
    private readonly scope: string | undefined,
    private readonly owner: DraftOwner<Values>,
  ) {
    this.own = createOwnDraft(scope ?? "");
  }

  /** Makes storage agree with the form. */
  write(): void {
    this.findMissing();
    const content = this.unsavedContent();
    if (content) this.store(content);
    else this.own.remove();
  }

  store(content: DraftContent): void {
    this.settled = undefined;
    const problem = this.own.write(content, this.owner.options().maxAge);
    if (problem || this.problem !== "damaged") this.problem = problem;
  }

  /** These fields are not written again. */
  settle(fields: Fields | undefined): void {
    this.settled = fields;
  }

  isSettled(fields: Fields): boolean {
    return this.settled !== undefined && sameFields(this.settled, fields);
  }

  /** A draft has been restored, or with nothing its missing text is given up. */
  expect(unplaced?: Unplaced): void {
    this.unplaced = unplaced;
    this.missing = undefined;
  }

  /** A field that has had its text must not look as if it missed it, once the user types on. */
  notePlaced(): void {
    const { source } = this.owner;
    if (!this.unplaced || this.missing || source.isWriting()) return;
    if (!this.unplaced.check(source.read())) this.unplaced = undefined;
  }

  private findMissing(): void {
    if (!this.unplaced || this.owner.source.isWriting()) return;
    this.missing = this.unplaced.check(this.owner.source.read());
    if (!this.missing) this.unplaced = undefined;
  }

  private unsavedContent(): DraftContent | undefined {
    const { owner, unplaced } = this;
    if (!this.scope || !(unplaced || owner.isDirty())) return undefined;
    const fields = owner.source.read();
    if (!unplaced && this.isSettled(fields)) return undefined;
    const content = contentOf(owner, fields, owner.saved() ?? fields);
    if (!unplaced) return content;
    const kept = unplaced.toKeep(fields);
    const edited = [...new Set([...(content.edited ?? []), ...Object.keys(kept)])];
    return { ...content, values: { ...content.values, ...kept }, edited };
  }
}
