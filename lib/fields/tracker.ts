// Follows one form from reading to reading, and tells its owner whose each change was.
import { attribute, type Cause } from "./authors";
import { Causes } from "./causes";
import { changedNames, sameFields, sameValue } from "./compare";
import { matches } from "./dom/elements";
import { beforeOverwrite } from "./lost-key";
import type { Change, Fields, Source, SourceOwner } from "./source";
import { type FormWatcher, hearEarly, reviewSoon, watchTurns } from "./turns";

export interface Reading {
  fields: Fields;
  /** Whether a field's change is no edit, whatever has led to it, as with a token's. */
  isPassive?: (name: string) => boolean;
  /** A form library's defaults, if they have changed since the last reading. */
  defaults?: Fields;
}

/** What a source does for its tracker. */
export interface Tracked extends Partial<Pick<FormWatcher, "owns" | "onEvent">> {
  /** `isAtRest`: the app's handlers and effects have run. */
  take: (isAtRest: boolean) => Reading;
  /** Whether the source itself is setting the elements, whose events are then no news. */
  isBusy?: () => boolean;
}

type Shared =
  | "subscribe"
  | "read"
  | "differsFrom"
  | "mayHaveChanged"
  | "isWriting"
  | "endTurn"
  | "settle"
  | "authorOf";

export class Tracker {
  /** The members that every source has from its tracker. */
  readonly shared: Pick<Source, Shared> = {
    subscribe: (listener) => {
      this.listeners.add(listener);
      return () => this.listeners.delete(listener);
    },
    read: () => this.read(),
    differsFrom: (base) => this.differsFrom(base),
    mayHaveChanged: () => this.form && reviewSoon(this.watcher),
    isWriting: () => this.written !== undefined,
    authorOf: (name) => this.authors.get(name),
    endTurn: () => this.causes.endTurn(),
    settle: () => this.causes.settle(),
  };
  /** The last reading. */
  private fields: Fields = new Map();
  private form?: HTMLFormElement;
  private readonly listeners = new Set<(change: Change) => void>();
  private readonly authors = new Map<string, "user" | "either">();
  private readonly causes = new Causes();
  private readonly watcher: FormWatcher;
  /** The fields of the last write, until the app's effects have run. */
  private written?: ReadonlySet<string>;
  private isReset = false;
  private isReading = false;
  /** A field that differed from what is saved, and most likely still does. */
  private lastEdited = "";

  constructor(
    private readonly source: Tracked,
    private readonly owner: SourceOwner,
  ) {
    this.watcher = {
      owns: source.owns,
      onEvent: (event, target, turn) => {
        if (source.isBusy?.()) return;
        source.onEvent?.(event, target, turn);
        const isInput = this.causes.noteEvent(event, target, turn, owner.countsScripts());
        if (isInput) this.emit({ type: "input" });
        if (!turn) this.shared.mayHaveChanged();
      },
      beforeTurn: (turn) => this.causes.typesOn(turn) || this.read(),
      review: () => this.review(true),
    };
  }

  /** Follows the form until the result is called. After that, `read` gives its last state. */
  watch(form: HTMLFormElement): () => void {
    this.form = form;
    // Widgets set themselves up as their page is shown, which follows from no act of the user's.
    this.causes.settle();
    this.review(true, {});
    const stop = this.isSearch() ? undefined : watchTurns(form, this.watcher);
    return () => {
      this.review(true);
      stop?.();
      this.form = undefined;
    };
  }

  emit(change: Change): void {
    for (const listener of [...this.listeners]) listener(change);
  }

  /** The form is being given `fields`. What the app's effects then do to them takes no edit away. */
  willWrite(fields: Fields): string[] {
    const names = changedNames(this.fields, fields);
    this.fields = fields;
    this.causes.settle();
    if (this.owner.saved()) this.causes.expect(names, fields);
    // With nothing written, no effect follows, and the next change is judged like any other.
    if (names.length > 0) this.willChange(names);
    return names;
  }

  /** The source is setting these fields, for the user. */
  willChange(names: Iterable<string>): void {
    if (!this.form) return;
    this.written = new Set([...(this.written ?? []), ...names]);
    for (const name of this.written) this.causes.typed.add(name);
    this.shared.mayHaveChanged();
  }

  /** Reports the `reset` event of the form's elements. Says whether that goes ahead. */
  onReset(event: Event): boolean {
    this.read();
    function refuse(): void {
      event.preventDefault();
      // Some widgets reset themselves at the event, whether or not it is cancelled.
      event.stopPropagation();
    }
    this.emit({ type: "reset", refuse });
    this.isReset = !event.defaultPrevented;
    this.shared.mayHaveChanged();
    return this.isReset;
  }

  /** Repeats what was typed before hydration. Until then the form held `before`. */
  typeAgain(before: Fields, names: Iterable<string>, repeat: () => void): void {
    this.emit({ type: "touch", before });
    this.willChange(names);
    repeat();
    this.emit({ type: "input" });
  }

  private read(): Fields {
    if (!this.form) return this.fields;
    hearEarly();
    this.review(false);
    return this.fields;
  }

  private differsFrom(base: Fields): boolean {
    const isSaved = base === this.owner.saved();
    const now = this.read();
    // The reading may have moved what is saved.
    const fields = isSaved ? (this.owner.saved() ?? now) : base;
    const { lastEdited } = this;
    return !sameValue(fields.get(lastEdited), now.get(lastEdited)) || !sameFields(fields, now);
  }

  /** A search form holds nothing to lose. */
  private isSearch(): boolean {
    return this.form !== undefined && matches(this.form, "[role=search]");
  }

  private review(isAtRest: boolean, cause?: Cause): void {
    // A listener that reads is given the reading that it is told of.
    if (!this.form || this.isReading || this.source.isBusy?.()) return;
    this.isReading = true;
    try {
      const reading = this.source.take(isAtRest);
      if (!cause) this.noteLostKey(reading.fields);
      this.compare(reading, cause ?? this.causeOf(reading, this.form), isAtRest);
    } finally {
      this.isReading = false;
    }
  }

  /** The key is taken in first, and the rest of the change is then the app's. */
  private noteLostKey(now: Fields): void {
    const [input, before] = [this.causes.currentInput(), this.fields];
    const fields =
      input && beforeOverwrite(input, { saved: this.owner.saved() ?? before, before, now });
    if (!fields) return;
    this.compare({ fields }, { act: "typing" }, false);
    this.causes.endTurn();
  }

  private causeOf({ defaults }: Reading, form: Element): Cause {
    if (this.isSearch()) return {};
    if (this.written) return { act: "look" };
    const cause = this.causes.current(form, this.isReset || defaults !== undefined);
    return this.owner.saysUnsaved?.() ? { ...cause, isLate: true } : cause;
  }

  private compare({ fields: now, defaults, isPassive }: Reading, cause: Cause, isAtRest: boolean) {
    const { owner, causes, written, fields: before } = this;
    const reported = new Set<string>();
    function authorOf(name: string): "user" | "app" | undefined {
      if (written?.has(name)) return owner.saved() ? "user" : "app";
      if (isPassive?.(name)) return "app";
      if (cause.isReset || !causes.isReported(name, now.get(name))) return undefined;
      reported.add(name);
      return "user";
    }
    const readings = { saved: owner.saved() ?? before, before, now, typed: causes.typed };
    const found = attribute(readings, { ...cause, authorOf });
    const { changed, edits, hasMoved, overwritten: names, byPress, adopt } = found;

    this.fields = now;
    this.lastEdited = edits[0] ?? this.lastEdited;
    for (const name of edits) this.authors.set(name, found.isDoubtful ? "either" : "user");
    causes.noteEdits(edits, cause, reported);
    if (changed.length > 0 || isAtRest) this.isReset = false;
    if (isAtRest) {
      causes.comeToRest();
      this.written = undefined;
    }

    const isReset = cause.isReset ?? false;
    const record = isReset ? defaults : undefined;
    const isEdit = edits.length > 0 || hasMoved;
    if (isEdit && !owner.saved()) this.emit({ type: "touch", before });
    if (isEdit && !written) this.emit({ type: "input" });
    if (record) this.emit({ type: "defaults", fields: record });
    if (names.length > 0) {
      const stays = names.filter((name) => edits.includes(name) && !byPress);
      this.emit({ type: "overwrite", names, before, stays, byPress, isReset });
    }
    if (adopt) this.adopt(adopt);
    if (record) this.adoptRecord(record);
    if (changed.length > 0 || hasMoved || record || isAtRest) this.emit({ type: "possible" });
  }

  private adopt(adopt: (base: Fields) => Fields): void {
    const saved = this.owner.saved() ?? this.fields;
    const next = adopt(saved);
    const fields = new Map(changedNames(saved, next).map((name) => [name, next.get(name)]));
    this.emit({ type: "adopt", fields, adopt });
  }

  /** An edit that a library keeps through new defaults is compared with those from now on. */
  private adoptRecord(record: Fields): void {
    const saved = this.owner.saved();
    const edited = saved ? changedNames(saved, this.fields) : [];
    const fields = new Map([...record].filter(([name]) => edited.includes(name)));
    if (fields.size > 0) this.emit({ type: "adopt", fields });
  }
}
