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
  hasEditsOf,
  type Source,
  type SourceOwner,
  sameFields,
  withFields,
} from "@/lib/fields";
import { DraftKeeper } from "./keeper";
import { mergeValues } from "./offers";
import { isSignInPage, readWith, redirectOf } from "./outcome";
import { maybeInRender } from "./outside-render";
import type { StoredDraft } from "./storage";
import type { DraftActions, DraftOffer, DraftOptions } from "./types";

export class LoneForm<Values extends object> {
  readonly keeper: DraftKeeper<Values>;
  readonly actions: DraftActions;
  private readonly source: Source;
  private saved?: Fields;
  /** What the saves in flight have sent, with the app's changes since. */
  private readonly saves = new Set<{ sent: Fields }>();
  private watched?: { form: HTMLFormElement | null; stop: () => void };
  private lastOffer?: DraftOffer<Values>;
  /** React resets a form after its action, even a failed one. */
  private refusesReset = false;
  private wasDirty = false;

  constructor(
    key: string,
    private options: DraftOptions<Values>,
    earlyEdits: EarlyEdit[],
  ) {
    const owner: SourceOwner = {
      saved: () => this.saved,
      exclude: () => this.options.exclude ?? [],
      include: () => this.options.include ?? [],
      countsScripts: () => true,
      saysUnsaved: () => this.saysDirty() === true,
    };
    const hasValues = options.values !== undefined;
    this.source = hasValues
      ? createModelSource(this.adapter(), owner, earlyEdits)
      : createDomSource(owner, earlyEdits);
    this.source.subscribe((change) => this.onChange(change));
    this.keeper = new DraftKeeper<Values>(key, options.user, {
      source: this.source,
      saved: owner.saved,
      sent: () => [...this.saves].at(-1)?.sent,
      isDirty: this.isDirty,
      isSaving: () => this.saves.size > 0,
      options: () => this.options,
      restore: (fields, offer) => this.restore(fields, offer),
      accepts: (draft) => this.accepts(draft),
      resume: (saved) => this.resume(saved),
      restoresAll: hasValues,
    });
    const { restore, dismiss, dropUnplaced } = this.keeper;
    const { clear, isDirty } = this;
    const clearAfter = this.clearAfter.bind(this);
    this.actions = { restore, dismiss, dropUnplaced, clear, clearAfter, isDirty };
  }

  /** Takes the options of the latest render. The form may appear, or be replaced, in any. */
  update(options: DraftOptions<Values>): void {
    const { user } = this.options;
    this.options = options;
    const form = options.form.current;
    if (form !== this.watched?.form) {
      this.stopWatching();
      // The app's `values` are followed also while it shows no form.
      const element = form ?? (this.source.kind === "model" && document.createElement("form"));
      if (element) this.watched = { form, stop: this.source.watch(element) };
    }
    if (!user && options.user !== user) this.keeper.assignTo(options.user);

    const isDirty = this.saysDirty() === true;
    if (this.wasDirty && !isDirty) {
      // What the app has overwritten is kept. What the form still has, it calls saved.
      this.source.read();
      this.saved = undefined;
    }
    this.wasDirty = isDirty;
    this.source.mayHaveChanged();
  }

  stopWatching(): void {
    this.watched?.stop();
    this.watched = undefined;
  }

  private saysDirty(): boolean | undefined {
    const { dirty } = this.options;
    return dirty instanceof Function ? dirty() : dirty;
  }

  private readonly isDirty = (): boolean => {
    const now = maybeInRender(this.source.read);
    const bases = [this.saved ?? now, ...[...this.saves].map(({ sent }) => sent)];
    return this.saysDirty() ?? bases.some((base) => !sameFields(base, now));
  };

  /** The app now puts the saved values back, by whatever means. That is no edit. */
  private readonly clear = (): void => {
    this.keeper.clear(this.source.read());
    this.refusesReset = false;
    this.saved = undefined;
    this.source.settle();
  };

  private async clearAfter<Result>(save: () => Result | Promise<Result>): Promise<Result> {
    const { source, keeper, options } = this;
    const text = source.read();
    const edits = { text, saved: this.saved ?? text };
    const running = { sent: text };
    let verdict: "confirmed" | "likely" | "failed" = "failed";

    keeper.write();
    source.endTurn();
    this.saves.add(running);
    this.refusesReset = options.dirty === undefined;
    try {
      const result = await save();
      const said = readWith(this.options.readResult, result as never);
      if (said === true || said === undefined) verdict = said ? "confirmed" : "likely";
      return result;
    } catch (error) {
      const redirect = redirectOf(error);
      if (redirect && !isSignInPage(redirect, options.signInPage)) verdict = "likely";
      throw error;
    } finally {
      source.read();
      this.saves.delete(running);
      keeper.judge(edits, verdict, hasEditsOf(running.sent, text, edits.saved));
      if (verdict !== "failed") {
        this.saved = running.sent;
        source.settle();
        keeper.settle(running.sent);
      }
    }
  }

  private onChange(change: Change): void {
    if (change.type === "touch") this.saved = change.before;
    else if (change.type === "adopt") {
      const { adopt, fields } = change;
      this.saved &&= adopt?.(this.saved) ?? new Map([...this.saved, ...fields]);
      for (const save of this.saves) save.sent = adopt?.(save.sent) ?? save.sent;
    } else if (change.type === "overwrite") {
      this.keeper.keep(change);
      for (const save of this.saves)
        save.sent = withFields(save.sent, this.source.read(), change.names);
    } else if (change.type === "reset") {
      if (this.refusesReset && this.isDirty()) change.refuse();
      this.refusesReset = false;
    }
  }

  private restore(fields: Fields, offer: DraftOffer<Values>): void {
    const { source, options } = this;
    this.saved ??= source.read();
    this.lastOffer = offer;
    const finish = source.write(fields);
    if (source.kind === "model" || !options.restore) finish();
    else {
      options.restore(source.toValues(fields) as Values, offer);
      // Once the app has rendered its rows and widgets.
      queueMicrotask(finish);
    }
  }

  private resume(saved: Fields): boolean {
    if (this.saysDirty() === false) return false;
    this.saved = saved;
    return true;
  }

  private accepts({ values }: StoredDraft): boolean {
    const { source, options } = this;
    const now = source.read();
    // The DOM's fields have no fixed shape: a second row turns a text into a list.
    const fits = source.kind === "dom" || fitsShape(values, source.pack(now).values);
    return fits && options.validate?.(mergeValues(source.toValues(now), values)) !== false;
  }

  /** The app's `values`, which only its own `restore` sets. */
  private adapter(): Adapter {
    return {
      get: () => {
        const { values } = this.options;
        return (values instanceof Function ? values() : values) ?? {};
      },
      set: (values) => {
        const { restore, form } = this.options;
        if (restore && this.lastOffer) restore(values as Values, this.lastOffer);
        else if (form.current) fillForm(form.current, values as FormValues);
      },
      subscribe: () => () => {},
      isWhole: true,
    };
  }
}
