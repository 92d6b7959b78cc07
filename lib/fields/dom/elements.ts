// A field's name hides the form's own member of that name. These work on any element.

export function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}

export function closest(element: Element, selector: string): Element | null {
  return Element.prototype.closest.call(element, selector);
}

export function contains(element: Element, node: Node | null): boolean {
  return Node.prototype.contains.call(element, node);
}
