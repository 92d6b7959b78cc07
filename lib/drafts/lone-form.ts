// The form behind `useDraft`, whose app runs its saves and its guard.
import {
  type Adapter,
  createDomSource,
  createModelSource,
  type FormValues,
  fillForm,
  withFields,
} from "@/lib/fields";
import { actionsOf, noDrafts } from "./actions";
import { Keeper } from "./keeper";
import { liveEdits, type Verdict } from "./ledger";
import { isOnlyMessage, isSignInPage, readWith, redirectOf } from "./outcome";
import type { DraftActions, DraftOffer, DraftOptions, DraftState } from "./types";
import { createView, type View } from "./view";

interface Shown {
  draft: DraftState<object>;
  /** A guard's hook reads `isDirty` again after each render. */
  dirty: boolean;
  /** Counts the writes, each of which ends after a render. */
  writes: number;
}

export class LoneForm<Values extends object> {
  readonly keeper: Keeper;
  readonly view: View<Shown>;
  readonly actions: DraftActions;
  private readonly running = new Set<number>();
  private watched?: { form: HTMLFormElement | null; stop: () => void };
  private writes = 0;
  /** The last draft that was restored, which the app's `restore` is told of. */
  private offer?: DraftOffer<Values>;
  private wasDirty = false;

  constructor(
    key: string,
    private options: DraftOptions<Values>,
  ) {
    const hasValues = options.values !== undefined;
    const keeper = new Keeper(
      key,
      {
        options: () => ({ ...this.options, countScripts: true, takesAll: hasValues }),
        onChange: () => this.view.publish(),
        isRunning: (save) => this.running.has(save),
        saysUnsaved: () => this.saysDirty() === true,
        onRestore: (offer) => {
          this.offer = offer as DraftOffer<Values>;
        },
        render: (changes) => {
          this.writes++;
          this.view.publish();
          // The app renders its rows and widgets, and the native fields are then set.
          const values = keeper.source.toValues(withFields(keeper.reader.now, changes));
          if (!hasValues && this.offer) this.options.restore?.(values as Values, this.offer);
        },
      },
      (owner) =>
        hasValues ? createModelSource(this.adapter(), owner, true) : createDomSource(owner),
    );
    this.keeper = keeper;
    this.view = createView<Shown>({ draft: noDrafts, dirty: false, writes: 0 }, () => ({
      draft: keeper.offers.state(),
      dirty: keeper.isDirty(),
      writes: this.writes,
    }));
    this.actions = {
      ...actionsOf(keeper),
      isDirty: () => this.saysDirty() ?? keeper.isDirty(),
      clearAfter: (save) => this.clearAfter(save),
    };
  }

  /** Takes the options of the latest render. The form may appear, or be replaced, in any. */
  update(options: DraftOptions<Values>, { writes }: Shown): void {
    const { keeper } = this;
    this.options = options;
    const form = options.form.current;
    if (form !== this.watched?.form) {
      this.stopWatching();
      // The app's `values` are followed also while it shows no form.
      const element = form ?? (keeper.source.isModel && document.createElement("form"));
      if (element) this.watched = { form, stop: keeper.attach(element) };
    }
    keeper.update();
    // Not within React's commit, where a controlled field would not take an event at once.
    queueMicrotask(() => writes === this.writes && keeper.writer.finish());

    const isDirty = this.saysDirty() === true;
    if (this.wasDirty && !isDirty) {
      // What the form still has, the app calls saved.
      keeper.reader.look();
      const isSending = this.running.size > 0;
      if (!isSending && liveEdits(keeper.ledger).length > 0) keeper.setAside();
    }
    this.wasDirty = isDirty;
  }

  stopWatching(): void {
    this.watched?.stop();
    this.watched = undefined;
  }

  private saysDirty(): boolean | undefined {
    const { dirty } = this.options;
    return dirty instanceof Function ? dirty() : dirty;
  }

  private async clearAfter<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    const { keeper, options } = this;
    const save = keeper.send();
    let verdict: Verdict = "failed";
    keeper.flush();
    this.running.add(save);
    keeper.refusesReset = options.dirty === undefined;
    try {
      const result = await run();
      const said = readWith(options.readResult, result as never);
      if (said === true) verdict = "confirmed";
      else if (said === undefined && !isOnlyMessage(result)) verdict = "likely";
      return result;
    } catch (error) {
      const to = redirectOf(error);
      if (to && !isSignInPage(to, options.signInPage)) verdict = "likely";
      throw error;
    } finally {
      keeper.reader.look();
      this.running.delete(save);
      keeper.judge(save, verdict);
    }
  }

  /** The app's `values`, which only its own `restore` sets. */
  private adapter(): Adapter {
    const get = (): object => {
      const { values } = this.options;
      return (values instanceof Function ? values() : values) ?? {};
    };
    const set = (changes: object): void => {
      const { restore, form } = this.options;
      const values = { ...get(), ...changes } as Values;
      // Another user's arrival, too, puts other values in.
      const offer = this.offer ?? ({ values, savedAt: new Date() } as DraftOffer<Values>);
      if (restore) restore(values, offer);
      else if (form.current) fillForm(form.current, values as FormValues);
    };
    return { get, set };
  }
}
