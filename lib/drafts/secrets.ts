// What a draft must not hold. This is the one detector, for the DOM's fields and for a model's.
import {
  createLabeller,
  type Groups,
  hasParts,
  isChoice,
  isPlainInput,
  isText,
  isUnnamed,
  listOf,
  own,
  textsIn,
  toPath,
} from "@/lib/fields";
import type { Edit } from "./ledger";
import { isSecretLabel, isSecretName, withoutSecrets } from "./secret-words";
import type { RecordOptions } from "./types";

type Fields = { get(name: string): unknown };

/** Whether a field, native or a custom element, says that it holds a password, a code or a card's details. */
export function isSecretElement(field: Element): boolean {
  const marks = `${field.getAttribute("type")} ${field.getAttribute("autocomplete")}`;
  if (/password|one-time-code|cc-(number|csc|exp)/i.test(marks)) return true;
  return Array.from(field.shadowRoot?.querySelectorAll("*") ?? []).some(isSecretElement);
}

const textIn = (element: Element): string =>
  String(Reflect.get(element.shadowRoot?.querySelector("input") ?? element, "value") ?? "");

/** Whether any pattern is a run of a path's parts. `*` stands for any one part. */
function covers(patterns: readonly string[] = [], path: string): boolean {
  return patterns.some((pattern) => {
    const [wanted, parts] = [toPath(pattern).split("."), toPath(path).split(".")];
    const isAt = (at: number, part: string) =>
      at < parts.length && (part === "*" || part === parts[at]);
    return parts.some((_, start) => wanted.every((part, at) => isAt(start + at, part)));
  });
}

function valueAt(fields: Fields, path: string): unknown {
  const [, parent, key = ""] = path.match(/(.+)\.(.+)/) ?? [];
  return fields.get(path) ?? (parent && own(valueAt(fields, parent), key));
}

/** In a list of names and values, the name that stands beside a value. */
function namesBeside(path: string, fields: Fields): string[] {
  const value = /value(?=s?\]?(\[\])?(\.\d+)?$)/;
  if (!value.test(path)) return [];
  return ["key", "name"].flatMap((name) => textsIn(valueAt(fields, path.replace(value, name))));
}

/** One form's secrets. They only grow: a password stays one after "show password" has made it text. */
export class Secrets {
  /** Each secret element, with its last text. A model's value that no name leads to is known by that. */
  readonly #elements = new Map<Element, string>();
  readonly #paths = new Set<string>();
  /** A choice, such as the checkbox "Require a password", is not secret for its name alone. */
  readonly #choices = new Set<string>();
  /** The fields with an input in view. What that shows is its own, though a secret reads the same. */
  readonly #inputs = new Set<string>();
  #scanned?: Groups;

  constructor(private readonly options: () => RecordOptions) {}

  /** Looks at the form's elements, if any have come. */
  scan(groups: Groups): void {
    if (groups === this.#scanned) return;
    this.#scanned = groups;
    const labelOf = createLabeller();
    for (const [name, elements] of groups) {
      if (elements.every(isChoice)) this.#choices.add(name);
      if (elements.some(isPlainInput)) this.#inputs.add(toPath(name));
      for (const element of elements) {
        const label = labelOf(element);
        const aliases = isUnnamed(name)
          ? [element.id, element.getAttribute("name") ?? "", label]
          : [];
        if (aliases.some((alias) => covers(this.options().include, alias))) continue;
        const isSecret =
          this.#elements.has(element) ||
          isSecretElement(element) ||
          aliases.some((alias) => this.isExcluded(alias)) ||
          (!isChoice(element) && [label, ...aliases].some(isSecretLabel));
        if (isSecret && !this.#elements.has(element)) this.#elements.set(element, "");
        if (isSecret) this.#paths.add(toPath(name));
      }
    }
  }

  /** The user types in `inner`, which is the field or lies in its shadow tree. */
  note(inner: Element, field: Element): void {
    if (this.#elements.has(field) || isSecretElement(inner))
      this.#elements.set(field, textIn(inner));
  }

  /** What is typed in an element has changed a field. Of a list, that is only one part. */
  noteField(element: Element, name: string, value: unknown): void {
    const isOneText = listOf(value).length <= 1 && !listOf(value).some(hasParts);
    if (isOneText && this.#elements.has(element)) this.#paths.add(toPath(name));
    // Either half of a widget makes the other secret.
    if (this.isExcluded(name)) this.#elements.set(element, textIn(element));
  }

  isExcluded(name: string): boolean {
    return covers(this.options().exclude, name);
  }

  /** The part of an edit's value at a path, without its secrets. None if it is one as a whole. */
  without(value: unknown, path: string, { name, by }: Edit, fields: Fields): unknown {
    if (this.isExcluded(path)) return undefined;
    if (covers(this.options().include, path) || typeof value === "boolean") return value;
    // Lists often give each row a `key`, for React or as a name for its `value`.
    const saysLittle = isUnnamed(path) || this.#choices.has(path) || /\d\]?[.[]key\]?$/.test(path);
    if (this.#paths.has(toPath(path)) || (!saysLittle && isSecretName(path))) return undefined;
    if (!isText(value) && typeof value !== "number") return value;
    const text = String(value);
    const isCopy =
      text.length > 3 &&
      !this.#inputs.has(toPath(path)) &&
      [...this.#elements].some(([element, last]) => text === last || text === textIn(element));
    if (isCopy || namesBeside(path, fields).some(isSecretName)) return undefined;
    return isText(value)
      ? withoutSecrets(value, by === "typing" && !this.#choices.has(name))
      : value;
  }
}
