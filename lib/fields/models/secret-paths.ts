// Which of a model's values are secret. Their names say, and so do the form's elements.
import { isText } from "../data";
import { type SecretOptions, Secrets } from "../secrets";
import type { IsSecret } from "./json";

/** A custom element may have its password input inside. */
const mayBeSecret = "[type=password i], [autocomplete], [name]:not(input, select, textarea)";

const textIn = (element: Element): string => String(Reflect.get(element, "value") ?? "").trim();

export class SecretPaths {
  private readonly secrets: Secrets;
  /** The last text of each input that was typed in, which outlasts a wizard's step. */
  private readonly secretTexts = new Map<Element, string>();
  private readonly publicTexts = new Map<Element, string>();

  constructor(options: SecretOptions) {
    this.secrets = new Secrets(options);
  }

  /** Says whether an element is secret. */
  note(element: Element): boolean {
    const isSecret = this.secrets.note(element, element.getAttribute("name"));
    const texts = isSecret ? this.secretTexts : this.publicTexts;
    if (textIn(element)) texts.set(element, textIn(element));
    return isSecret;
  }

  /** Takes a look at the form, and gives the test. */
  in(form: HTMLFormElement | undefined): IsSecret {
    for (const element of form?.querySelectorAll(mayBeSecret) ?? []) this.note(element);
    const [typed, others] = [[...this.secretTexts.values()], [...this.publicTexts.values()]];
    return (path, value) => {
      if (this.secrets.has(path, typeof value === "boolean")) return true;
      // An input with no name is known by its text, of which the model may have only the start.
      const text = isText(value) ? value.trim() : "";
      const isStart = text !== "" && typed.some((secret) => secret.startsWith(text));
      return isStart && (typed.includes(text) || !others.includes(text));
    };
  }
}
