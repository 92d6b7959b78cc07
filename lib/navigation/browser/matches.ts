/** For an element that may be a form, whose own method a field named "matches" would hide. */
export function matches(element: Element, selector: string): boolean {
  return Element.prototype.matches.call(element, selector);
}
