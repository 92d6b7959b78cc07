import {
  type Change,
  changedNames,
  type Fields,
  type Overwrite,
  onPress,
  sameValue,
  withFields,
} from "@/lib/fields";
import { Notices } from "./notices";
import { Offers } from "./offers";
import { applied, contentOf, type DraftOwner, type Edits, offerOf, shows } from "./owner";
import { QuietCopies } from "./quiet-copies";
import { Restoring } from "./restoring";
import {
  newDraft,
  newStorageKey,
  openDrafts,
  readDraft,
  removeDraft,
  type StoredDraft,
  scopeOf,
  signOutKey,
  takenMark,
  tryWrite,
} from "./storage";
import type { DraftState } from "./types";
import { Writer } from "./writer";

/**
 * Not put off by further typing, so a crash in mid-sentence costs at most this much. A write reads
 * every field, so a very large form waits a millisecond for each, up to a second.
 */
const writeDelay = (fields = 0): number => Math.min(Math.max(300, fields), 1000);

/** By scope, the draft that a form of this document has left, and what was saved then. */
const leftBehind = new Map<string, { storageKey: string; saved: Fields }>();

/**
 * One form's text outside the form: its draft, what it is offered, and its quiet copies.
 * @internal Apps use `useDraft` or a guarded form.
 */
export class DraftKeeper<Values> {
  /** None for a form that names no record. Nothing of it is stored. */
  private scope: string | undefined;
  private readonly writer: Writer<Values>;
  private readonly offers: Offers<Values>;
  private readonly quiet: QuietCopies<Values>;
  private readonly notices: Notices<Values>;
  /** The last Restore, until the user goes on or a save begins. */
  private lastRestore?: Restoring;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly key: string | undefined,
    user: string | undefined,
    private readonly owner: DraftOwner<Values>,
  ) {
    this.scope = key === undefined ? undefined : scopeOf(key, user);
    this.writer = new Writer(owner);
    this.offers = new Offers(owner);
    this.quiet = new QuietCopies(owner);
    this.notices = new Notices(
      owner,
      () => this.facts(),
      (copy) => this.answersTo(copy),
    );
  }

  /** Looks for drafts and starts writing. The result stops it, after a last write. */
  start(onChange: (state: DraftState<Values>) => void): () => void {
    this.notices.showTo(onChange);
    this.load();
    this.writeSoon();

    const unsubscribe = this.owner.source.subscribe((change) => this.onChange(change));
    const stopPresses = onPress(() => {
      this.lastRestore = undefined;
    });
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("visibilitychange", () => this.write(), { signal });
    addEventListener("pagehide", () => this.write(), { signal });
    addEventListener("storage", (event) => this.onStorage(event), { signal });
    return () => {
      unsubscribe();
      stopPresses();
      listening.abort();
      this.notices.showTo(undefined);
      this.write();
      const [draft, saved] = [this.writer.own.latest, this.owner.saved()];
      if (!this.scope) return;
      if (draft && saved) leftBehind.set(this.scope, { storageKey: draft.storageKey, saved });
      else leftBehind.delete(this.scope);
    };
  }

  /** The user is known now, and what has been typed so far is theirs. */
  assignTo(user: string | undefined): void {
    if (this.key === undefined) return;
    this.scope = scopeOf(this.key, user);
    this.writer.own.remove();
    this.offers.moveTo(this.scope);
    this.quiet.moveTo(this.scope);
    this.write();
    this.load();
  }

  /** Makes storage agree with the form, and the offers too. */
  write(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.owner.isSaving?.()) this.lastRestore = undefined;
    this.writer.write(this.scope);
    this.notices.publish();
  }

  writeSoon(): void {
    if (!this.notices.isShown) return;
    this.timer ??= setTimeout(() => this.write(), writeDelay(this.owner.saved()?.size));
  }

  // What becomes of typed text. docs/drafts.md has the table.

  /** The app has overwritten edits, or the user's press has emptied their fields. */
  keep(change: Overwrite): void {
    const { names, before, stays, byPress, isReset } = change;
    const saved = this.owner.saved();
    if (!saved) return;
    const [text, now] = [withFields(saved, before, names), this.owner.source.read()];
    for (const name of stays) this.writer.doubtful.set(name, now.get(name));
    if (this.writer.isSettled(before)) return;
    if (byPress) this.setAside(text, saved);
    else if (!isReset && this.lastRestore?.resume(names)) this.writer.restoring = this.lastRestore;
    else this.offerAgain(text, saved);
  }

  /** A save has carried these edits. `isInForm`: the form has had them ever since. */
  judge(edits: Edits, verdict: "confirmed" | "likely" | "failed", isInForm: boolean): void {
    if (verdict === "failed") {
      if (this.quiet.takeBack(edits) && !isInForm) this.offerAgain(edits.text, edits.saved);
    } else {
      for (const { text, saved } of this.offers.dropSent(edits.text)) this.offerAgain(text, saved);
      const unproven = verdict === "likely" ? [edits] : this.quiet.dropSent(edits);
      for (const { text, saved } of unproven) this.setAside(text, saved);
    }
    this.writeNext();
  }

  /** Keeps a quiet copy of edits that are probably not wanted any more. */
  setAside(text: Fields, saved: Fields): void {
    const { scope, writer, quiet } = this;
    const place = this.owner.options().recover === false ? undefined : scope;
    if (!writer.isSettled(text)) this.makingRoom(() => quiet.keep(place, { text, saved }));
  }

  /** The same, where Undo is on offer. The copy shows only on a later visit. */
  setAsideForLater(text: Fields, saved: Fields): void {
    this.setAside(text, saved);
    this.quiet.passOver();
  }

  /** The form has lost edits with no word from the user, who is offered them as a draft. */
  offerAgain(text: Fields, saved: Fields): void {
    const { scope, owner, writer } = this;
    const content = !writer.isSettled(text) && contentOf(owner, { text, saved });
    if (!content) return;
    const draft = newDraft(newStorageKey(scope ?? ""), content, owner.options().maxAge);
    this.offers.add(draft, { text, saved });
    this.makingRoom(() => !scope || tryWrite(draft) === undefined);
  }

  /** The draft goes. If `fields` are given, they are not written again, even as unsaved. */
  clear(fields?: Fields): void {
    this.writer.settled = fields;
    this.writer.restoring = this.lastRestore = undefined;
    this.writer.own.remove();
    this.writeSoon();
  }

  /** `fields` are saved, though the owner may go on calling them unsaved. */
  settle(fields: Fields): void {
    this.writer.settled = fields;
    this.write();
  }

  /** Offers a quiet copy, if the form no longer has its text. */
  releaseAside(): void {
    this.writeSoon();
  }

  /** Deletes the quiet copies of the text that the form has. */
  dropAside(): void {
    const text = this.owner.source.read();
    this.judge({ text, saved: this.owner.saved() ?? text }, "confirmed", true);
  }

  /** Until the next edit, `run` takes back the Discard that has just happened. */
  allowUndo(run: (() => void) | undefined): void {
    this.notices.allowUndo(run);
    this.notices.publish();
  }

  // The user's answers.

  readonly restore = (): void => {
    const { first } = this.offers;
    if (!first) return;
    this.offers.take(first.keys);
    this.putIn(first.draft, first.keys);
  };

  readonly dismiss = (): void => this.allowUndo(this.offers.dismiss());

  readonly dropUnplaced = (): void => {
    this.writer.restoring = undefined;
    this.write();
  };

  private answersTo(copy: StoredDraft) {
    return {
      recover: (): void => {
        this.quiet.take(copy.storageKey);
        this.putIn(copy, [copy.storageKey]);
      },
      dismiss: (): void => {
        this.quiet.remove(() => true);
        this.notices.publish();
      },
    };
  }

  /** Unsaved text that the draft replaces becomes the next offer. */
  private putIn(draft: StoredDraft, keys: string[]): void {
    const { owner, writer, scope } = this;
    writer.write(scope);
    const current = owner.source.read();
    const saved = owner.saved() ?? current;
    const { fields, unfit } = applied(owner, draft);
    const isReplaced = (name: string) => !sameValue(current.get(name), fields.get(name));
    const overwrites = changedNames(saved, current).some(isReplaced);

    const offer = offerOf(owner, draft);
    const replaced = scope ? writer.own.takeOver(scope, draft, keys) : undefined;
    if (replaced && overwrites) this.offers.add(replaced);
    writer.settled = undefined;
    writer.restoring = this.lastRestore = new Restoring(owner.source, fields, unfit);
    this.notices.allowUndo(undefined);
    owner.restore(fields, offer);
    // The form has both texts now, and its next write holds both.
    if (replaced && !overwrites) removeDraft(replaced.storageKey);
    this.writeNext();
  }

  // What happens around the form.

  /** Once the owner has taken in the change that is being told of. */
  private writeNext(): void {
    queueMicrotask(() => this.write());
  }

  /** Text that moves out of the form's own draft may need that draft's room. */
  private makingRoom(store: () => boolean): void {
    if (!store()) {
      this.writer.own.remove();
      store();
    }
    this.writeNext();
  }

  private load(): void {
    const { owner, offers, writer, scope } = this;
    if (scope) {
      // While this page was hidden, another tab may have removed its draft.
      writer.own.doubt();
      const { drafts, damaged, problem } = openDrafts(scope);
      const others = drafts.filter(({ storageKey }) => !writer.own.owns(storageKey));
      this.quiet.load(others.filter(({ before }) => before));
      damaged.push(...offers.load(others.filter(({ before }) => !before)));
      damaged.forEach(removeDraft);
      writer.problem = problem ?? (damaged.length > 0 ? "damaged" : writer.problem);

      const left = leftBehind.get(scope);
      const draft = left && offers.find(left.storageKey);
      if (draft && shows(owner, draft) && owner.resume?.(left.saved)) {
        offers.take([left.storageKey]);
        writer.own.takeOver(scope, draft, [left.storageKey]);
      }
    }
    this.notices.publish();
  }

  private onChange({ type }: Change): void {
    const { writer, owner } = this;
    if (type === "input") {
      writer.restoring?.stop();
      this.lastRestore = undefined;
      this.quiet.passOver();
      this.notices.onInput();
    }
    if (type === "options") writer.restoring?.retry();
    if (type === "possible" && writer.restoring) queueMicrotask(() => this.checkRestore());
    if (type === "adopt") {
      // A widget may drop its value for a moment. What comes back is as unsaved as it was.
      queueMicrotask(() => {
        for (const { text, saved } of this.offers.takeReturned()) {
          owner.resume?.(
            withFields(owner.saved() ?? owner.source.read(), saved, changedNames(saved, text)),
          );
        }
      });
    }
    this.writeSoon();
  }

  private checkRestore(): void {
    const { writer } = this;
    writer.restoring?.check();
    if (writer.restoring?.isOver) writer.restoring = undefined;
    this.notices.publish();
  }

  private onStorage({ key, oldValue, newValue }: StorageEvent): void {
    // `clearDraft` gives the scope as its key.
    if (key === signOutKey || key === this.scope) {
      this.clear(this.owner.source.read());
      this.offers.dismiss();
      this.quiet.remove(() => true);
      this.allowUndo(undefined);
    } else if (key === null || this.writer.own.owns(key)) {
      // Another tab has emptied storage, or discarded this draft, but the text here is still unsaved.
      // One that has restored it answers for it, until the next edit here.
      if (newValue === null && oldValue !== takenMark) this.writer.own.doubt();
      this.writeSoon();
    } else if (this.scope && key.startsWith(this.scope)) {
      this.offers.refresh(key);
      if (!readDraft(key)) this.quiet.take(key);
      this.notices.publish();
    }
  }

  /** What there is to show. The record may have come to hold a draft's text since the last look. */
  private facts() {
    const { offers, quiet, writer } = this;
    offers.dropSaved();
    quiet.dropSaved();
    const [draft, copy] = [offers.first?.draft, quiet.toOffer()];
    return { draft, copy, problem: writer.problem, unplaced: writer.restoring?.unplaced() };
  }
}
