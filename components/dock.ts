// The save bar sticks to the bottom of whatever scrolls. CSS alone would put it over the field in use.
import { contains } from "@/lib/fields";

/** Room for a focus ring, in pixels. */
const gap = 8;

const bars = new WeakMap<Element, HTMLElement>();

function scrollerOf(element: HTMLElement): HTMLElement {
  const parent = element.parentElement;
  if (!parent || parent === document.body) return document.documentElement;
  return /auto|scroll|hidden/.test(getComputedStyle(parent).overflowY)
    ? parent
    : scrollerOf(parent);
}

/** Makes the browser keep the focus and the caret clear of the bar. The result undoes it. */
function reserve(bar: HTMLElement): () => void {
  const scroller = scrollerOf(bar);
  const before = scroller.style.scrollPaddingBottom;
  // In an element that scrolls, a sticky part rests on the padding.
  const padding = Number.parseFloat(getComputedStyle(scroller).paddingBottom);
  scroller.style.scrollPaddingBottom = `${bar.offsetHeight + padding + gap}px`;
  return () => {
    scroller.style.scrollPaddingBottom = before;
  };
}

function uncover(field: Element, bar: HTMLElement): void {
  const [{ top, bottom }, box] = [field.getBoundingClientRect(), bar.getBoundingClientRect()];
  if (box.top >= bottom || box.bottom <= top) return;
  // A tall field that runs on below the edge has its caret higher up, which must stay in view.
  field.scrollIntoView({ block: bottom <= box.bottom ? "end" : "nearest", behavior: "instant" });
}

/** Scrolls something in a form into view, clear of the bar. */
export function reveal(element: HTMLElement): void {
  const bar = bars.get(element.closest("form") ?? element);
  const release = bar && reserve(bar);
  // A unit test's DOM cannot scroll.
  element.scrollIntoView?.({ block: "nearest" });
  release?.();
}

/** A `ref` for the sticky part of a form. It then does not cover the focused field. */
export function dock(bar: HTMLElement | null): (() => void) | undefined {
  const form = bar?.closest("form");
  // A unit test's DOM has no layout to observe.
  if (!bar || !form || typeof ResizeObserver === "undefined") return undefined;
  let release: (() => void) | undefined;

  /** Only while a field has the focus: the bar's own buttons would make the page scroll on. */
  const arrange = (): Element | undefined => {
    const focused = document.activeElement;
    const isField =
      focused && focused !== form && contains(form, focused) && !bar.contains(focused);
    release?.();
    release = isField ? reserve(bar) : undefined;
    return isField ? focused : undefined;
  };
  const showField = (): void => {
    const field = arrange();
    if (field) uncover(field, bar);
  };

  const sizes = new ResizeObserver(showField);
  const listening = new AbortController();
  const { signal } = listening;
  form.addEventListener("focusin", arrange, { signal });
  form.addEventListener("focusout", arrange, { signal });
  // For a textarea, Tab reveals only the caret. A click must not move what it is pressing.
  form.addEventListener("keyup", ({ key }) => key === "Tab" && showField(), { signal });
  sizes.observe(bar);
  bars.set(form, bar);
  return () => {
    sizes.disconnect();
    listening.abort();
    release?.();
    bars.delete(form);
  };
}
