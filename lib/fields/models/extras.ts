// Text that is typed into a form but not into its model, as into an input with a state of its own.
// It goes among the model's values, under the keys of fields with no name.
import { sameValue } from "../compare";
import { isText, toPath } from "../data";
import { isNative } from "../dom/controls";
import { typeInto } from "../dom/fill";
import { createLabeller } from "../dom/labels";
import { createKeys, editors, isUnnamed, takesText, textOfField } from "../dom/unnamed";
import { isSecretElement, type SecretOptions, Secrets } from "../secrets";
import type { FormValues } from "../texts";
import type { Adapter } from "./adapter";

type Values = Record<string, unknown>;

export function withoutExtras(values: object): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => !isUnnamed(name)));
}

/** An adapter with the extras added to the values of another. */
export class Extras implements Pick<Adapter, "get" | "set"> {
  form?: HTMLFormElement;
  private readonly secrets: Secrets;
  /** The elements whose input has never changed the model, with the text that each began with. */
  private readonly typedIn = new Map<Element, { key: string; original: string }>();
  private readonly ofModel = new WeakSet<Element>();
  /** Input of which it is not known yet whether the model takes it. */
  private pending?: { element: Element; original: string; before: unknown };

  constructor(
    private readonly model: Adapter,
    private readonly snapshot: () => unknown,
    options: SecretOptions,
  ) {
    this.secrets = new Secrets(options);
  }

  get(): object {
    const values = this.model.get();
    const extras = [...this.typedIn].flatMap(([element, { key, original }]) => {
      const text = element.isConnected ? textOfField(element) : original;
      return text === original ? [] : [[key, text]];
    });
    return extras.length > 0 ? { ...values, ...Object.fromEntries(extras) } : values;
  }

  set(values: Values, changed: string[]): void {
    const ownNames = changed.filter((name) => !isUnnamed(name));
    if (ownNames.length > 0) this.model.set(withoutExtras(values), ownNames);
    if (ownNames.length === changed.length) return;
    for (const [element, key] of this.keys()) {
      if (changed.includes(key)) this.put(element, key, String(values[key] ?? ""));
    }
  }

  /** The user types in an element. */
  note(element: Element, isBeforeInput: boolean): void {
    if (!this.form || this.pending?.element === element) return;
    this.settle();
    if (this.ofModel.has(element)) return;
    // Asked once, as reading a model may copy all its values.
    if (!this.mayBeExtra(element)) {
      this.ofModel.add(element);
      return;
    }
    const original = isBeforeInput ? textOfField(element) : "";
    this.pending = { element, original, before: this.snapshot() };
  }

  /** Splits a draft's values into those that the form can take, and text that is for copying. */
  place(values: Values): { values: Values; unfit?: FormValues } {
    const extras = Object.entries(values).filter(([name]) => isUnnamed(name));
    if (extras.length === 0) return { values };
    const elements = new Map([...this.keys()].map(([element, key]) => [key, element]));
    const placed = withoutExtras(values);
    const unfit: FormValues = {};
    for (const [key, text] of extras) {
      const element = elements.get(key);
      const isShown = element !== undefined && textOfField(element) === text;
      if (isShown ? this.typedIn.has(element) : isNative(element)) placed[key] = text;
      else if (!isShown && isText(text)) unfit[key] = text;
    }
    return { values: placed, unfit: Object.keys(unfit).length > 0 ? unfit : undefined };
  }

  /** The model has had its chance to take the typing. */
  settle(): void {
    if (!this.pending) return;
    const { element, original, before } = this.pending;
    this.pending = undefined;
    if (!sameValue(before, this.snapshot())) {
      this.ofModel.add(element);
      this.typedIn.delete(element);
    } else if (!this.typedIn.has(element)) {
      const key = this.keys().get(element);
      if (key) this.typedIn.set(element, { key, original });
    }
  }

  /** With no `text`, it goes back to what it began with. An editor cannot, and keeps what it has. */
  private put(element: Element, key: string, text: string): void {
    const original = this.typedIn.get(element)?.original ?? textOfField(element);
    if (isNative(element)) {
      this.typedIn.set(element, { key, original });
      typeInto(element, text || original);
    } else this.typedIn.set(element, { key, original: text ? "" : textOfField(element) });
  }

  private mayBeExtra(element: Element, values: object = this.model.get()): boolean {
    const name = element.getAttribute("name") ?? "";
    if (Object.hasOwn(values, toPath(name).split(".")[0] ?? "")) return false;
    const isSecret = [name, element.id].some((word) => this.secrets.has(word));
    return takesText(element) && !isSecretElement(element) && !isSecret;
  }

  private keys(): Map<Element, string> {
    const [keyOf, values] = [createKeys(createLabeller()), this.model.get()];
    const elements = Array.from(this.form?.querySelectorAll(`input, textarea, ${editors}`) ?? []);
    const candidates = elements.filter((element) => this.mayBeExtra(element, values));
    return new Map(candidates.map((element) => [element, keyOf(element, undefined)]));
  }
}
