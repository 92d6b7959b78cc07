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

export function createSecrets(): Secrets {
  const named = new Set<string>();
  /** The last text of each secret input, which outlasts a wizard's step. */
  const texts = new Map<HTMLInputElement, string>();

  return {
    note(element) {
      if (!(element instanceof HTMLInputElement) || element.type === "file") return;
      if (!texts.has(element) && !isSecret(element)) return;
      if (element.name) named.add(toPath(element.name));
      if (element.value || !texts.has(element)) texts.set(element, element.value);
    },
    pathsIn(values, exclude) {
      for (const name of exclude) named.add(toPath(name));
      const paths = new Set(named);
      const typed = Array.from(texts, ([input, text]) => [text.trim(), input.value.trim()]).flat();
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
