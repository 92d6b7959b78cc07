// The save bar and the draft's notice stick to the bottom of whatever scrolls. CSS alone would put
// one over the other, and both over the field that is being typed in.
import { contains } from "@/lib/fields";

/** Room for a focus ring, in pixels. */
const gap = 8;

interface Dock {
  parts: Set<HTMLElement>;
  sizes: ResizeObserver;
  arrange: () => void;
  close: () => void;
}

const docks = new WeakMap<HTMLFormElement, Dock>();

function scrollerOf(element: HTMLElement): HTMLElement {
  const parent = element.parentElement;
  if (!parent || parent === document.body) return document.documentElement;
  return /auto|scroll|hidden/.test(getComputedStyle(parent).overflowY)
    ? parent
    : scrollerOf(parent);
}

/** In an app without Tailwind nothing sticks, so nothing is covered. */
function sticky(parts: Iterable<HTMLElement>): HTMLElement[] {
  return Array.from(parts).filter((part) => getComputedStyle(part).position === "sticky");
}

/** Rests each part on the one that follows it in the form. Gives the height that they cover. */
function stack(parts: HTMLElement[]): number {
  const lowestFirst = [...parts].sort((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? 1 : -1,
  );
  let covered = 0;
  for (const part of lowestFirst) {
    part.style.bottom = covered > 0 ? `${covered}px` : "";
    covered = Number.parseFloat(getComputedStyle(part).bottom) + part.offsetHeight;
  }
  return covered;
}

/** Makes the browser keep the focus and the caret this far from the bottom. The result undoes it. */
function reserve(scroller: HTMLElement, height: number): () => void {
  const before = scroller.style.scrollPaddingBottom;
  // In an element that scrolls, a sticky part rests on the padding.
  const padding = Number.parseFloat(getComputedStyle(scroller).paddingBottom);
  scroller.style.scrollPaddingBottom = `${height + padding + gap}px`;
  return () => {
    scroller.style.scrollPaddingBottom = before;
  };
}

function uncover(field: Element, parts: HTMLElement[]): void {
  const { top, bottom } = field.getBoundingClientRect();
  const boxes = parts.map((part) => part.getBoundingClientRect());
  if (!boxes.some((box) => box.top < bottom && box.bottom > top)) return;
  // A tall field that runs on below the edge has its caret higher up, which must stay in view.
  const endsInView = boxes.some((box) => bottom <= box.bottom);
  field.scrollIntoView({ block: endsInView ? "end" : "nearest", behavior: "instant" });
}

function openDock(form: HTMLFormElement): Dock {
  const parts = new Set<HTMLElement>();
  let release: (() => void) | undefined;

  function focusedField(): Element | undefined {
    const focused = document.activeElement;
    if (!focused || focused === form || !contains(form, focused)) return undefined;
    return Array.from(parts).some((part) => part.contains(focused)) ? undefined : focused;
  }

  /** Only while a field has the focus: the parts' own buttons would make the page scroll on. */
  function arrange(): void {
    const stuck = sticky(parts);
    const covered = stack(stuck);
    release?.();
    release = stuck[0] && focusedField() ? reserve(scrollerOf(stuck[0]), covered) : undefined;
  }

  function showField(): void {
    arrange();
    const field = focusedField();
    if (field) uncover(field, sticky(parts));
  }

  const sizes = new ResizeObserver(showField);
  const listening = new AbortController();
  const { signal } = listening;
  form.addEventListener("focusin", arrange, { signal });
  form.addEventListener("focusout", arrange, { signal });
  // For a textarea, Tab reveals only the caret. A click must not move what it is pressing.
  form.addEventListener("keyup", ({ key }) => key === "Tab" && showField(), { signal });

  return {
    parts,
    sizes,
    arrange,
    close() {
      listening.abort();
      docks.delete(form);
    },
  };
}

/** Scrolls something in a form into view, clear of the sticky parts. */
export function reveal(element: HTMLElement): void {
  const form = element.closest("form");
  const covered = stack(sticky((form && docks.get(form)?.parts) ?? []));
  const release = covered > 0 ? reserve(scrollerOf(element), covered) : undefined;
  // A unit test's DOM cannot scroll.
  element.scrollIntoView?.({ block: "nearest" });
  release?.();
}

/** A `ref` for a sticky part of a form. It then covers neither another part nor the focused field. */
export function dock(part: HTMLElement | null): (() => void) | undefined {
  const form = part?.closest("form");
  // A unit test's DOM has no layout to observe.
  if (!part || !form || typeof ResizeObserver === "undefined") return undefined;
  const shared = docks.get(form) ?? openDock(form);
  docks.set(form, shared);
  shared.parts.add(part);
  shared.sizes.observe(part);

  return () => {
    shared.parts.delete(part);
    shared.sizes.unobserve(part);
    part.style.bottom = "";
    shared.arrange();
    if (shared.parts.size === 0) shared.close();
  };
}
