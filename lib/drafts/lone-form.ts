// The form behind `useDraft`, whose app runs its saves and its guard.
import {
  type Adapter,
  type Change,
  createDomSource,
  createModelSource,
  type EarlyEdit,
  type Fields,
  type FormValues,
  fillForm,
  fitsShape,
  type Source,
  type SourceOwner,
} from "@/lib/fields";
import { DraftKeeper } from "./keeper";
import { isSignInPage, readWith, redirectOf } from "./outcome";
import type { StoredDraft } from "./storage";
import type { DraftActions, DraftOffer, DraftOptions } from "./types";

export class LoneForm<Values extends object> {
  readonly keeper: DraftKeeper<Values>;
  readonly actions: DraftActions;
  private readonly source: Source;
  private saved?: Fields;
  private watched?: { form: HTMLFormElement; stop: () => void };
  /** React resets a form after its action, even a failed one. */
  private refusesReset = false;
  /** From `clear()` to the next render or edit, `dirty` may still describe the discarded text. */
  private isCleared = false;

  constructor(
    key: string,
    private options: DraftOptions<Values>,
    earlyEdits: EarlyEdit[],
  ) {
    const owner: SourceOwner = {
      saved: () => this.saved,
      exclude: () => this.options.exclude ?? [],
      countsScripts: () => true,
    };
    const hasValues = options.values !== undefined;
    this.source = hasValues
      ? createModelSource(this.adapter(), owner, earlyEdits)
      : createDomSource(owner, earlyEdits);
    this.source.subscribe((change) => this.onChange(change));
    this.keeper = new DraftKeeper<Values>(key, options.user, {
      source: this.source,
      saved: owner.saved,
      isDirty: () => !this.isCleared && this.isDirty(),
      options: () => this.options,
      restore: (fields, offer) => this.restore(fields, offer),
      accepts: (draft) => this.accepts(draft),
      restoresAll: hasValues,
    });
    const { restore, dismiss, dropUnplaced } = this.keeper;
    const { clear, isDirty } = this;
    const clearAfter = this.clearAfter.bind(this);
    this.actions = { restore, dismiss, dropUnplaced, clear, clearAfter, isDirty };
  }

  /** Takes the options of the latest render. The form may appear, or be replaced, in any. */
  update(options: DraftOptions<Values>): void {
    this.options = options;
    this.isCleared = false;
    this.keeper.writeSoon();
    const form = options.form.current;
    if (form === this.watched?.form) return;
    this.stopWatching();
    // Widgets set themselves up again when a hidden page is shown, which is no edit.
    if (!this.isDirty()) this.saved = undefined;
    if (form) this.watched = { form, stop: this.source.watch(form) };
  }

  stopWatching(): void {
    this.watched?.stop();
    this.watched = undefined;
  }

  private readonly isDirty = (): boolean => {
    const { dirty } = this.options;
    if (dirty === undefined) return this.saved !== undefined && this.source.differsFrom(this.saved);
    return dirty instanceof Function ? dirty() : dirty;
  };

  /** The app now puts the saved values back, by whatever means. That is no edit. */
  private readonly clear = (): void => {
    this.keeper.clear(this.source.read());
    this.isCleared = true;
    this.refusesReset = false;
    this.saved = undefined;
  };

  private async clearAfter<Result>(save: () => Result | Promise<Result>): Promise<Result> {
    let sent = this.source.read();
    const before = this.saved;
    const unsubscribe = this.source.subscribe((change) => {
      if (change.type === "adopt") sent = new Map([...sent, ...change.fields]);
    });
    const succeed = (isConfirmed: boolean): void => {
      if (isConfirmed) this.keeper.dropAside();
      else if (before) this.keeper.setAside(sent, before);
      this.saved = sent;
      this.keeper.settle(sent);
    };

    this.keeper.write();
    this.refusesReset = this.options.dirty === undefined;
    try {
      const result = await save();
      const verdict = readWith(this.options.readResult, result as never);
      if (verdict === true || verdict === undefined) succeed(verdict === true);
      return result;
    } catch (error) {
      const redirect = redirectOf(error);
      if (redirect && !isSignInPage(redirect)) succeed(false);
      throw error;
    } finally {
      unsubscribe();
    }
  }

  private onChange(change: Change): void {
    if (change.type === "touch") this.saved = change.before;
    else if (change.type === "input") this.isCleared = false;
    else if (change.type === "adopt") this.saved &&= new Map([...this.saved, ...change.fields]);
    else if (change.type === "reset") {
      if (this.refusesReset && this.isDirty()) change.refuse?.();
      else {
        this.saved = undefined;
        this.keeper.releaseAside();
      }
      this.refusesReset = false;
    }
  }

  private restore(fields: Fields, offer: DraftOffer<Values>): void {
    const { restore, form } = this.options;
    const values = this.source.toValues(fields) as Values;
    this.saved ??= this.source.read();
    this.isCleared = false;
    if (restore) restore(values, offer);
    else if (this.source.kind === "dom") this.source.write(fields)();
    else if (form.current) fillForm(form.current, values as FormValues);
  }

  private accepts({ values }: StoredDraft): boolean {
    const { source } = this;
    const now = source.read();
    // The DOM's fields have no fixed shape: a second row turns a text into a list.
    const fits = source.kind === "dom" || fitsShape(values, source.pack(now, now).values);
    return fits && this.options.validate?.(values) !== false;
  }

  /** The app's `values`, which only its own `restore` sets. */
  private adapter(): Adapter {
    return {
      get: () => {
        const { values } = this.options;
        return (values instanceof Function ? values() : values) ?? {};
      },
      set() {},
      subscribe: () => () => {},
      isWhole: true,
    };
  }
}
