// Which of the DOM's fields must never be stored.
import { toPath } from "../data";
import { isTokenName } from "./authors";
import { isNative, isSecret } from "./controls";
import type { Layout } from "./layout";
import { labelOfKey } from "./unnamed";

/** It only grows: a password stays private after "show password" has made it a text field. */
export class Secrets {
  private readonly paths = new Set<string>();
  private readonly elements = new WeakSet<Element>();
  private layout?: Layout;

  constructor(private readonly exclude: () => readonly string[]) {}

  /** `inner` is the input in a custom element's shadow tree, if the event came from there. */
  note(element: Element, name: string, inner: Element = element): void {
    if (!this.elements.has(element) && !isSecret(element) && !isSecret(inner)) return;
    this.elements.add(element);
    this.paths.add(toPath(name));
  }

  noteAll(layout: Layout): void {
    if (layout === this.layout) return;
    this.layout = layout;
    for (const [element, name] of layout.names) this.note(element, name);
  }

  /** Takes a last look, as a field can turn secret with no change of layout. */
  publicNames(layout: Layout): (name: string) => boolean {
    const { paths } = this;
    for (const name of this.exclude()) paths.add(toPath(name));
    for (const element of document.querySelectorAll("[type=password], [autocomplete]")) {
      const name = element.getAttribute("name") || layout.names.get(element);
      if (name && layout.names.has(element)) this.note(element, name);
    }
    for (const [key, element] of layout.unnamed) this.noteUnnamed(key, element, layout);
    return (name) => paths.size === 0 || !paths.has(toPath(name));
  }

  /** `exclude` knows it by its `id` or its label. Either half of a widget makes the other secret. */
  private noteUnnamed(key: string, element: Element, layout: Layout): void {
    const { paths } = this;
    const mirrors = layout.mirrors.get(key) ?? [];
    const names = [
      element.id,
      labelOfKey(key),
      ...mirrors.map(({ name }) => name).filter((name) => !isTokenName(name)),
    ];
    if (/password/i.test(key) || names.some((name) => name && paths.has(toPath(name)))) {
      paths.add(toPath(key));
    }
    if (!paths.has(toPath(key)) || !isNative(element) || element.value === "") return;
    for (const { name, value } of mirrors) if (value === element.value) paths.add(toPath(name));
  }
}
