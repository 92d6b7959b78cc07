// What a draft must never hold. This is the one detector, for the DOM's fields and for a model's.
import { toPath } from "./data";
import { type Control, isNative } from "./dom/controls";
import { wordsOfName } from "./words";

const secretWords = [
  "\\S*passwords?|pass ?(word|phrase|code)s?|passwd|pwd|secrets?|otp|totp|(pin|security) code",
  "(api|access|private) ?keys?|(api|access|auth) ?token",
  "(card|cc) ?(number|num|no)|(credit|debit) ?card|cvv|cvc|csc",
  "iban|bank ?account|(account|routing) ?(number|no)|sort code",
  "ssn|social security|national (id|insurance)|passport (number|no)|tax id",
];
/** As the last word only: `stripeKey` is a key, and `keyPoints` is none. */
const lastWords = "key|token|pin";
const secretName = new RegExp(`(^| )((${secretWords.join("|")})( |$)|(${lastWords})$)`);
/** Lists often give each row a `key`, for React. */
const rowKey = /\.\d+\.key$/;
const secretAutocomplete = /password|one-time-code|cc-(number|csc|exp)/i;
const tokenName =
  /(^| )((re|h)?captcha|turnstile|csrf\S*|xsrf|nonce|authenticity)( |$)|(^| )token$/;

export function isSecretName(name: string): boolean {
  return secretName.test(wordsOfName(name)) && !rowKey.test(toPath(name));
}

/** A hidden input with such a name is renewed by a script, which is never an edit. */
export function isTokenName(name: string): boolean {
  return tokenName.test(wordsOfName(name));
}

/** Whether a field, native or a custom element, says that it holds a password, a code or a card's details. */
export function isSecretElement(field: Element): boolean {
  if ((field as Control).type === "password" || field.matches("[type=password i]")) return true;
  if (secretAutocomplete.test(field.getAttribute("autocomplete") ?? "")) return true;
  if (isNative(field)) return false;
  return Array.from(field.shadowRoot?.querySelectorAll("*") ?? []).some(isSecretElement);
}

/** What the app has said of its fields, by name or dotted path. */
export interface SecretOptions {
  exclude: () => readonly string[];
  include?: () => readonly string[];
}

export const isAmong = (names: readonly string[], name: string): boolean =>
  names.some((other) => toPath(other) === toPath(name));

/** One form's secrets. They only grow: a password stays one after "show password" has made it text. */
export class Secrets {
  private readonly paths = new Set<string>();
  private readonly elements = new WeakSet<Element>();

  constructor(private readonly options: SecretOptions) {}

  /** Says whether an element is secret. `inner` is the input in its shadow tree, if that is known. */
  note(element: Element, name: string | null, inner: Element = element): boolean {
    if (!this.elements.has(element) && !isSecretElement(element) && !isSecretElement(inner)) {
      return false;
    }
    this.elements.add(element);
    if (name) this.add(name);
    return true;
  }

  add(name: string): void {
    this.paths.add(toPath(name));
  }

  /** A choice, such as the checkbox "Require a password", is not secret for its name alone. */
  has(name: string, isChoice = false): boolean {
    const { exclude, include } = this.options;
    if (isAmong(exclude(), name)) return true;
    if (isAmong(include?.() ?? [], name)) return false;
    return this.paths.has(toPath(name)) || (!isChoice && isSecretName(name));
  }
}
