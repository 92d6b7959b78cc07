// Holds a form's state, and makes the fields and storage follow it.
import {
  DraftKeeper,
  type DraftOffer,
  type FormValues,
  maybeInRender,
  outsideRender,
} from "@/lib/drafts";
import {
  adapterFor,
  createDomSource,
  createModelSource,
  type EarlyEdit,
  type Fields,
  hasEditsOf,
  includesValues,
  rememberFocus,
  type Source,
  type SourceOwner,
  sameFields,
} from "@/lib/fields";
import { hasTaken } from "./core/contents";
import type { FormEvent } from "./core/events";
import { next } from "./core/next";
import {
  type FormState,
  hasWorked,
  initialState,
  isOpen,
  isRunning,
  type Save,
  type Sign,
  savesOf,
} from "./core/state";
import type { FormOptions } from "./types";

export class FormStore<Values extends object, Result> {
  readonly source: Source;
  readonly keeper: DraftKeeper<FormValues>;
  /** The `<form>`, from its first mount. */
  element?: HTMLFormElement;
  isShown = false;
  private current: FormState<Values, Result>;
  private readonly listeners = new Set<(event: FormEvent<Values, Result>) => void>();
  /** Ends the source's `write`, once the fields have been mounted again. */
  private finishWrite?: () => void;

  constructor(
    /** Those of the latest render. */
    public options: FormOptions<Values, Result>,
    earlyEdits: EarlyEdit[],
  ) {
    const owner: SourceOwner = {
      saved: () => this.state.saved.fields,
      exclude: () => this.options.exclude ?? [],
      include: () => this.options.include ?? [],
      countsScripts: () => this.options.countScripts ?? false,
    };
    const adapter = adapterFor(() => this.options.model);
    this.source = adapter
      ? createModelSource(adapter, owner, earlyEdits)
      : createDomSource(owner, earlyEdits);
    this.current = initialState(this.record(), adapter !== undefined);
    this.keeper = new DraftKeeper(options.draftKey, options.user, {
      source: this.source,
      saved: owner.saved,
      sent: () => this.inFlight().at(-1)?.sent,
      isDirty: this.isDirty,
      isSaving: () => savesOf(this.state).some(isRunning),
      options: () => {
        const { draftData: data, recover } = this.options;
        return { version: this.state.saved.version, data, recover };
      },
      restore: (fields, offer) => this.restore(fields, offer),
      resume: (saved) => this.resume(saved),
    });
  }

  get state(): FormState<Values, Result> {
    return this.current;
  }

  /** The listener hears of each event once all that follows from it has happened. */
  subscribe(listener: (event: FormEvent<Values, Result>) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  dispatch(event: FormEvent<Values, Result>): void {
    const before = this.current;
    const after = next(before, event);
    this.current = after;
    this.updateStorage(before, after);
    if (after.view !== before.view) this.updateFields(before, after);
    for (const listener of [...this.listeners]) listener(event);
    this.tellOfSave(before, after);
  }

  /** True to this moment, where `state.isDirty` is as of the last look. */
  readonly isDirty = (): boolean =>
    maybeInRender(() => {
      const { source } = this;
      // The reading tells of an edit that the form has not heard of yet.
      if (!this.state.saved.fields) source.read();
      const { fields } = this.state.saved;
      if (fields && source.differsFrom(fields)) return true;
      return this.inFlight().some(({ sent }) => !sameFields(sent, source.read()));
    });

  /** The app has done something that it may do after a good save. */
  sign(sign: Sign): void {
    if (isOpen(this.state.save)) this.dispatch({ type: "signed", sign, now: this.source.read() });
  }

  /** Whether the form holds what this save has sent. A token that was renewed since makes no odds. */
  isAsSent(id: number): boolean {
    const now = this.source.read();
    const { save } = this.state;
    return save?.id === id && sameFields(save.sent, now);
  }

  /** Fields with the types of the record. */
  typed(fields: Fields): Values {
    const { values, fields: saved = this.source.read() } = this.state.saved;
    return this.source.toValues(fields, { values, fields: saved }) as Values;
  }

  record(): { values: Values; version: FormOptions<Values, Result>["version"] } {
    return { values: this.options.defaultValues ?? ({} as Values), version: this.options.version };
  }

  /** Shows fields as an edit, and gives their values. */
  edit(fields: Fields, version?: FormOptions<Values, Result>["version"]): Values {
    const values = this.typed(fields);
    this.dispatch({ type: "edited", fields, values, version, now: this.source.read() });
    return values;
  }

  /** The fields have rendered from the state's view, so its step can be taken. */
  takeStep(): void {
    const { source, state } = this;
    const { step, values } = state.view;
    const finish = this.finishWrite;
    this.finishWrite = undefined;
    finish?.();
    const now = source.read();
    // No field is known to show these values yet, so each is judged by its text.
    const like = { values };
    const agrees = step?.type !== "compare" || includesValues(source.toValues(now, like), values);
    this.dispatch({ type: "rendered", agrees, now });
  }

  /** These may land, so the form is compared with what they have sent too. */
  private inFlight(): Save<Values, Result>[] {
    return savesOf(this.state).filter((save) => isRunning(save) && isOpen(save));
  }

  private restore(fields: Fields, offer: DraftOffer<FormValues>): void {
    const values = this.edit(fields, offer.version);
    this.options.onRestore?.({ ...offer, values });
  }

  private resume(saved: Fields): boolean {
    const sent = this.source.read();
    // The app may have saved the text by other means.
    const save = { edits: { text: sent, saved }, values: this.typed(sent) };
    const defaults = this.source.defaults?.();
    if (hasTaken(this.state.record.values, save)) return false;
    if (defaults && hasEditsOf(defaults, sent, saved)) return false;
    this.dispatch({ type: "resumed", saved });
    return true;
  }

  /** Hands each new verdict to the drafts. */
  private updateStorage(before: FormState<Values, Result>, after: FormState<Values, Result>): void {
    const { keeper, source } = this;
    if (before.saved.fields && !after.saved.fields) source.settle();
    for (const { id, verdict, edits, sent, isAbandoned } of savesOf(after)) {
      const earlier = savesOf(before).find((save) => save.id === id)?.verdict;
      if (verdict === "unknown" || verdict === earlier) continue;
      const isInForm = !isAbandoned && hasEditsOf(sent, edits.text, edits.saved);
      // A later save that has gone on from this text counts on its quiet copy.
      const keepsCopy = isAbandoned || (verdict === "failed" && isInForm && id !== after.saves);
      if (verdict === "confirmed" || !keepsCopy) keeper.judge(edits, verdict, isInForm);
      // The app had reset the form before it had the answer.
      if (earlier === "confirmed" && !isInForm) keeper.offerAgain(edits.text, edits.saved);
      if (verdict !== "failed" && !isAbandoned) source.settle();
    }
  }

  private updateFields(before: FormState<Values, Result>, after: FormState<Values, Result>): void {
    const { view } = after;
    if (view.key !== before.view.key && view.fields) {
      const refocus = this.element && !after.hasModel ? rememberFocus(this.element) : undefined;
      const finish = this.source.write(view.fields);
      this.finishWrite = () => {
        finish();
        refocus?.();
      };
    }
    if (view.isRecord) outsideRender(() => this.options.onRefresh?.());
  }

  private tellOfSave(before: FormState<Values, Result>, after: FormState<Values, Result>): void {
    const isOver = ({ save }: FormState<Values, Result>) => hasWorked(save) && !isRunning(save);
    const { save } = after;
    if (
      !save ||
      save.isAbandoned ||
      !isOver(after) ||
      (isOver(before) && before.save?.id === save.id)
    )
      return;
    const { result, trigger, isLeaving } = save;
    const done = trigger === "submit" && this.isShown && !after.isDirty && !isLeaving;
    outsideRender(() => {
      try {
        this.options.onSaved?.({ result, trigger, done });
      } catch (error) {
        reportError(error);
      }
    });
  }
}
