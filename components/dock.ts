// The save bar sticks to the bottom of whatever scrolls. CSS alone would put it over the field in use.
import { contains } from "@/lib/fields";

/** Room for a focus ring, in pixels. */
const gap = 8;

function scrollerOf({ parentElement: parent }: HTMLElement): HTMLElement {
  if (!parent || parent === document.body) return document.documentElement;
  return /auto|scroll|hidden/.test(getComputedStyle(parent).overflowY)
    ? parent
    : scrollerOf(parent);
}

/** A `ref` for the sticky part of a form. The browser then keeps the focus and the caret clear of it. */
export function dock(bar: HTMLElement | null): (() => void) | undefined {
  const form = bar?.closest("form");
  // A unit test's DOM has no layout to observe.
  if (!bar || !form || typeof ResizeObserver === "undefined") return undefined;
  const scroller = scrollerOf(bar);

  const uncover = (): void => {
    // In an element that scrolls, a sticky part rests on the padding.
    const room =
      bar.offsetHeight + Number.parseFloat(getComputedStyle(scroller).paddingBottom) + gap;
    scroller.style.scrollPaddingBottom = `${room}px`;
    // Or the focus on the bar's own buttons would make the page scroll on.
    bar.style.setProperty("--room", `-${room}px`);
    const field = document.activeElement as Element;
    const { top, bottom } = field.getBoundingClientRect();
    const box = bar.getBoundingClientRect();
    if (!contains(form, field) || bar.contains(field) || box.top >= bottom || box.bottom <= top)
      return;
    // A tall field that runs on below the edge has its caret higher up, which must stay in view.
    field.scrollIntoView({ block: bottom <= box.bottom ? "end" : "nearest", behavior: "instant" });
  };
  // For a textarea, Tab reveals only the caret. A click must not move what it is pressing.
  const afterTab = ({ key }: KeyboardEvent) => key === "Tab" && uncover();
  const sizes = new ResizeObserver(uncover);
  sizes.observe(bar);
  form.addEventListener("keyup", afterTab);
  return () => {
    sizes.disconnect();
    form.removeEventListener("keyup", afterTab);
    scroller.style.scrollPaddingBottom = "";
  };
}

/** The classes that go with `dock`. */
export const dockStyle = "sticky bottom-0 **:scroll-mb-(--room)";
