// Finding the fields costs more than reading them, so the layout is kept until elements come or go.
import { elementsOf } from "./controls";
import { matches } from "./elements";
import { fieldElements, type Layout, scan } from "./layout";
import { isOpen, isToggle, toggleAttributes } from "./panels";
import { isUnnamed } from "./unnamed";

function holdsField(node: Node): boolean {
  if (!(node instanceof Element)) return false;
  const selector = `${fieldElements}, [aria-expanded], [role=tab]`;
  return matches(node, selector) || node.querySelector(selector) !== null;
}

export class LayoutWatch {
  /** The toggles that have opened since the user last did anything else. */
  readonly justOpened = new Set<Element>();
  private layout?: Layout;
  /** Of the form's `elements`, which tells of a field that comes or goes anywhere in the page. */
  private count = 0;
  private readonly observer: MutationObserver;

  constructor(
    private readonly form: HTMLFormElement,
    onChange: () => void,
  ) {
    this.observer = new MutationObserver((records) => this.take(records) && onChange());
    this.observe(form);
    this.observer.observe(document.documentElement, {
      subtree: true,
      attributeFilter: toggleAttributes,
    });
    // Portals are put here.
    this.observer.observe(document.body, { childList: true });
  }

  /** Quick enough for each keystroke. */
  current(): Layout {
    this.take(this.observer.takeRecords());
    if (!this.layout) {
      this.count = elementsOf(this.form).length;
      this.layout = scan(this.form);
      for (const popover of this.layout.panels.popovers) this.observe(popover);
    }
    return this.layout;
  }

  /** The same, but it also looks for fields outside the form that have come or gone. */
  checked(): Layout {
    if (elementsOf(this.form).length !== this.count) this.forget();
    return this.current();
  }

  /** For a change that no observer sees. */
  forget(): void {
    this.layout = undefined;
  }

  stop(): void {
    this.observer.disconnect();
  }

  private observe(root: Element): void {
    const attributeFilter = [
      ...toggleAttributes,
      "aria-controls",
      "name",
      "readonly",
      "contenteditable",
    ];
    this.observer.observe(root, { subtree: true, childList: true, attributeFilter });
  }

  /** Says whether the layout may have changed. */
  private take(records: MutationRecord[]): boolean {
    let hasChanged = false;
    for (const { target, attributeName, addedNodes, removedNodes } of records) {
      if (attributeName === null) {
        hasChanged ||= [...addedNodes, ...removedNodes].some(holdsField);
      } else if (attributeName === "name") {
        // React takes a controlled input's name away and puts it back, each time that it changes.
        const known = this.layout?.names.get(target as Element) ?? "";
        const name = (target as Element).getAttribute("name") ?? "";
        hasChanged ||= name !== (isUnnamed(known) ? "" : known);
      } else if (isToggle(target)) {
        if (isOpen(target)) this.justOpened.add(target);
        hasChanged = true;
      } else hasChanged ||= !attributeName.startsWith("aria-");
    }
    if (hasChanged) this.forget();
    return hasChanged;
  }
}
