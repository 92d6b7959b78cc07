"use client";

import { useState } from "react";
import {
  createDomSource,
  createModelSource,
  type Fields,
  type FormValues,
  fillForm,
  withFields,
} from "@/lib/fields";
import { useDefaults } from "./defaults";
import { Keeper, type Shown } from "./keeper";
import type { Draft, DraftOffer, DraftOptions } from "./types";
import { nothingShown, useKeeper, View } from "./use-keeper";
import type { Remount } from "./writer";

type Options = DraftOptions<object>;

const evaluate = <Value>(given: Value | (() => Value)): Value =>
  given instanceof Function ? given() : given;

/** A form whose app runs its saves and its guard. */
class LoneForm extends Keeper<Options> {
  readonly view: View<Shown> = new View(nothingShown, () => this.shown());
  #wasDirty = false;
  #standIn?: HTMLFormElement;

  constructor(key: string, options: Options) {
    super(key, options, (form) => {
      const get = (): object => evaluate(form.options.values) ?? {};
      const set = (changes: object): void => this.#put({ ...get(), ...changes });
      return options.values ? createModelSource({ get, set }, form, true) : createDomSource(form);
    });
  }

  override saysDirty(): boolean | undefined {
    return evaluate(this.options.dirty);
  }

  /** The app renders its rows and widgets, and the native fields are then set. */
  render(changes: Fields, remount?: Remount): void {
    this.afterRender(() => this.writer.finish());
    if (this.source.model || !this.writer.offer || remount) return;
    this.options.restore?.(this.toValues(withFields(this.reader.now, changes)), this.writer.offer);
  }

  override update(options: Options, shown: Shown): void {
    // The app's `values` are followed also while it shows no form.
    if (this.source.model) this.#standIn ??= document.createElement("form");
    const form = { current: options.form.current ?? this.#standIn ?? null };
    this.version = options.version;
    super.update({ ...options, form }, shown);

    const isDirty = this.saysDirty() === true;
    if (this.#wasDirty && !isDirty && !this.isRunning()) {
      // What the form still has, the app calls saved.
      this.reader.look();
      if (this.isDirty()) this.setAside();
    }
    this.#wasDirty = isDirty;
  }

  #put(values: object): void {
    const { restore, form } = this.options;
    // Another user's arrival, too, puts other values in.
    const offer = this.writer.offer ?? ({ values, savedAt: new Date() } as DraftOffer<object>);
    if (restore) restore(values, offer);
    else if (form.current) fillForm(form.current, values as FormValues);
  }
}

/**
 * Keeps a form's unsaved values in the browser, and offers them on return.
 * `key` names the record, such as `article:12`.
 */
export function useDraft<Values extends object = FormValues>(
  key: string,
  ownOptions: DraftOptions<Values>,
): Draft<Values> {
  const hasValues = ownOptions.values !== undefined;
  const given = useDefaults(ownOptions) as unknown as Options;
  const options = { ...given, countScripts: true, takesAll: hasValues };
  const [form, setForm] = useState(() => new LoneForm(key, options));
  if (form.key !== key || Boolean(form.source.model) !== hasValues)
    setForm(new LoneForm(key, options));
  return { ...useKeeper(form, options).draft, ...form.actions } as Draft<Values>;
}
