import { type Change, changedNames, type Fields, sameFields, sameValue } from "@/lib/fields";
import { Offers } from "./offers";
import { sameData } from "./own-draft";
import { applied, changesOf, contentOf, type DraftOwner, offerOf, shows } from "./owner";
import { SetAside } from "./set-aside";
import { removeDraft, type StoredDraft, scopeOf, signOutKey } from "./storage";
import type { DraftState } from "./types";
import { trackUnplaced, unfitText } from "./unplaced";
import { Writer } from "./writer";

/**
 * Not put off by further typing, so a crash in mid-sentence costs at most this much. A write reads
 * every field, so a very large form waits a millisecond for each, up to a second.
 */
const writeDelay = (fields = 0): number => Math.min(Math.max(300, fields), 1000);

/** By scope, the draft that a form of this document has left, and what was saved then. */
const leftBehind = new Map<string, { storageKey: string; saved: Fields }>();

/** One form's text outside the form: its draft, what it is offered, and what it has set aside. */
export class DraftKeeper<Values> {
  /** None for a form that names no record. Only Undo works for it. */
  private readonly scope: string | undefined;
  private readonly writer: Writer<Values>;
  private readonly offers: Offers<Values>;
  private readonly aside: SetAside<Values>;
  private undoable?: { run: () => void; fields: Fields };
  private running?: { onChange: (state: DraftState<Values>) => void; published?: unknown };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    key: string | undefined,
    user: string | undefined,
    private readonly owner: DraftOwner<Values>,
  ) {
    this.scope = key === undefined ? undefined : scopeOf(key, user);
    this.writer = new Writer(this.scope, owner);
    this.offers = new Offers(this.scope ?? "", owner);
    this.aside = new SetAside(this.scope ?? "", owner);
  }

  /** Looks for drafts and starts writing. The result stops it, after a last write. */
  start(onChange: (state: DraftState<Values>) => void): () => void {
    this.running = { onChange };
    if (this.scope) this.load(this.scope);
    this.publish();
    this.writeSoon();

    const unsubscribe = this.owner.source.subscribe((change) => this.onChange(change));
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener("visibilitychange", () => this.write(), { signal });
    addEventListener("pagehide", () => this.write(), { signal });
    addEventListener("storage", (event) => this.onStorage(event), { signal });
    return () => {
      unsubscribe();
      listening.abort();
      this.running = undefined;
      this.undoable = undefined;
      this.write();
      const [draft, saved] = [this.writer.own.latest(), this.owner.saved()];
      if (!this.scope) return;
      if (draft && saved) leftBehind.set(this.scope, { storageKey: draft.storageKey, saved });
      else leftBehind.delete(this.scope);
    };
  }

  /** Makes storage agree with the form, and the offers too. */
  write(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.writer.write();
    if (this.running && !this.owner.isDirty()) this.offers.dropShown();
    this.publish();
  }

  writeSoon(): void {
    if (!this.running) return;
    this.timer ??= setTimeout(() => this.write(), writeDelay(this.owner.saved()?.size));
  }

  // What becomes of text that is no longer unsaved.

  /** The draft goes. If `fields` are given, they are not written again, even as unsaved. */
  clear(fields?: Fields): void {
    this.writer.settle(fields);
    this.writer.expect();
    this.writer.own.remove();
    this.writeSoon();
  }

  /** `fields` are saved, though the owner may go on calling them unsaved. */
  settle(fields: Fields): void {
    this.writer.settle(fields);
    this.write();
  }

  /** Keeps a copy of text whose save is not certain. With no room for that, it stays a draft. */
  setAside(text: Fields, saved: Fields): void {
    if (!this.scope || sameFields(text, saved) || this.writer.isSettled(text)) return;
    if (this.aside.keep(text, saved)) return;
    this.aside.drop();
    this.writer.store(contentOf(this.owner, text, saved));
    this.writer.own.release();
  }

  /** The form no longer has the text that was set aside. */
  releaseAside(): void {
    this.aside.release();
    this.writeSoon();
  }

  dropAside(): void {
    this.aside.drop();
  }

  /** The form has lost unsaved text with no word from the user, who is offered it as a draft. */
  offerAgain(text: Fields, saved: Fields): void {
    if (!this.scope || this.writer.isSettled(text)) return;
    this.writer.store(contentOf(this.owner, text, saved));
    const draft = this.writer.own.release();
    if (draft) this.offers.add(draft);
    this.writeSoon();
  }

  /** Until the next edit, `run` takes back the Discard that has just happened. */
  allowUndo(run: (() => void) | undefined): void {
    this.undoable = run && { run, fields: this.owner.source.read() };
    this.publish();
  }

  // The user's answers.

  readonly restore = (): void => {
    const draft = this.offers.first;
    if (!draft) return;
    this.offers.take(draft);
    this.putIn(draft);
  };

  readonly dismiss = (): void => this.allowUndo(this.offers.dismiss());

  readonly dropUnplaced = (): void => {
    this.writer.expect();
    this.write();
  };

  private readonly undo = (): void => {
    this.expireUndo();
    const { undoable } = this;
    this.undoable = undefined;
    undoable?.run();
    this.publish();
  };

  private recover(copy: StoredDraft): void {
    this.putIn({ ...copy, before: undefined });
    this.aside.remove((other) => other === copy);
    this.write();
  }

  /** Unsaved text that the draft replaces becomes the next offer. */
  private putIn(draft: StoredDraft): void {
    const { owner, writer } = this;
    writer.write();
    const current = owner.source.read();
    const { fields, unfit } = applied(owner, draft);
    const edited = owner.restoresAll
      ? current.keys()
      : changedNames(owner.saved() ?? current, current);
    const overwrites = [...edited].some((name) => !sameValue(current.get(name), fields.get(name)));

    const offer = offerOf(owner, draft);
    const replaced = writer.own.takeOver(draft);
    if (replaced && overwrites) this.offers.add(replaced);
    writer.settle(undefined);
    const isDom = owner.source.kind === "dom";
    writer.expect(isDom ? trackUnplaced(draft, current) : unfit && unfitText(unfit));
    this.undoable = undefined;
    owner.restore(fields, offer);
    // The form has both texts now, and its next write holds both.
    if (replaced && !overwrites) removeDraft(replaced.storageKey);
    this.publish();
    this.writeSoon();
  }

  // What happens around the form.

  private load(scope: string): void {
    const { owner, offers, writer } = this;
    // While this page was hidden, another tab may have removed its draft.
    writer.own.doubt();
    writer.problem = offers.load(writer.own.owns) ?? writer.problem;

    const left = leftBehind.get(scope);
    const draft = left && offers.find(left.storageKey);
    if (draft && shows(owner, draft) && owner.resume?.(left.saved)) {
      offers.take(draft);
      writer.own.takeOver(draft);
    }
    offers.dropShown();
    this.aside.load();
  }

  private onChange({ type }: Change): void {
    if (type === "touch") this.aside.dropOvertaken();
    if (type === "input" && this.undoable && this.owner.saved()) this.allowUndo(undefined);
    this.writer.notePlaced();
    this.writeSoon();
  }

  private onStorage({ key, newValue }: StorageEvent): void {
    // `clearDraft` gives the scope as its key.
    if (key === signOutKey || key === this.scope) {
      this.clear(this.owner.source.read());
      this.offers.forget();
      this.aside.release();
      this.aside.remove(() => true);
      this.allowUndo(undefined);
    } else if (key === null || (this.writer.own.owns(key) && newValue === null)) {
      // Another tab has emptied storage, or answered this draft. The text here is still unsaved.
      this.writer.own.doubt();
      this.writeSoon();
    } else if (this.offers.refresh(key)) {
      this.offers.dropShown();
      this.publish();
    }
  }

  private expireUndo(): void {
    const { undoable, owner } = this;
    if (!undoable || !owner.isDirty() || sameFields(undoable.fields, owner.source.read())) return;
    this.undoable = undefined;
  }

  /** Renders only when something that the user sees has changed. */
  private publish(): void {
    const { running, owner } = this;
    if (!running) return;
    this.expireUndo();
    const draft = this.offers.first;
    const copy = draft ? undefined : this.aside.toOffer();
    const state: DraftState<Values> = {
      offer: draft && offerOf(owner, draft),
      problem: this.writer.problem,
      unplaced: this.writer.missing,
      setAside: copy && {
        savedAt: new Date(copy.savedAt),
        changes: changesOf(owner, copy),
        recover: () => this.recover(copy),
        dismiss: () => {
          this.aside.remove(() => true);
          this.publish();
        },
      },
      undo: this.undoable && this.undo,
    };
    const { offer, problem, unplaced, setAside, undo } = state;
    const seen = [draft, offer?.outdated, offer?.changes, copy, setAside?.changes];
    const published = [...seen, problem, unplaced, undo];
    if (sameData(published, running.published)) return;
    running.published = published;
    running.onChange(state);
  }
}
