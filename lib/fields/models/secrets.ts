// Which of a model's values are secret. The model does not say, but the form's elements do.
import { isPlain, isText, toPath } from "../data";
import { isSecret } from "../dom/controls";

export interface Secrets {
  /** Looks at an element. It stays secret after "show password" has made it a text field. */
  note: (element: Element) => void;
  /** The dotted paths that must not be stored. */
  pathsIn: (values: object, exclude: readonly string[]) => ReadonlySet<string>;
}

function visitTexts(value: unknown, path: string, visit: (text: string, path: string) => void) {
  if (isText(value)) visit(value, path);
  else if (Array.isArray(value) || isPlain(value)) {
    for (const [key, item] of Object.entries(value)) {
      visitTexts(item, path ? `${path}.${key}` : key, visit);
    }
  }
}

/** That of an input, or of a custom element. */
const textIn = (element: Element): string => String(Reflect.get(element, "value") ?? "");

export function createSecrets(): Secrets {
  const named = new Set<string>();
  /** The last text of each secret input, which outlasts a wizard's step. */
  const texts = new Map<Element, string>();

  return {
    note(element) {
      if (element.matches("[type=file]") || (!texts.has(element) && !isSecret(element))) return;
      const name = element.getAttribute("name");
      if (name) named.add(toPath(name));
      if (textIn(element) || !texts.has(element)) texts.set(element, textIn(element));
    },
    pathsIn(values, exclude) {
      for (const name of exclude) named.add(toPath(name));
      const paths = new Set(named);
      const typed = Array.from(texts, ([input, text]) => [
        text.trim(),
        textIn(input).trim(),
      ]).flat();
      visitTexts(values, "", (text, path) => {
        // An input with no name is known by its text, of which the model may have only the start.
        const start = text.trim();
        const isTyped = start !== "" && typed.some((secret) => secret.startsWith(start));
        if (isTyped || /password$/i.test(path)) paths.add(toPath(path));
      });
      return paths;
    },
  };
}
