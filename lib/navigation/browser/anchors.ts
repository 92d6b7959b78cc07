// Finds the clicks that make the browser follow an anchor in this tab.
import { matches } from "./matches";
import { navigationApi } from "./navigation-api";

export interface Anchor {
  url: URL;
  /** Follows it again, with its `rel` and `referrerpolicy`, and runs none of its handlers. */
  follow(): void;
}

/** The anchor that an event went through: in HTML, in SVG, or in an open shadow root. */
export function anchorOf(event: Event | undefined): Element | undefined {
  const elements = event?.composedPath().filter((node): node is Element => node instanceof Element);
  return elements?.find((element) => matches(element, "a[*|href], area[href]"));
}

export function urlOf(anchor: Element): URL | undefined {
  const href = anchor.getAttribute("href") ?? anchor.getAttribute("xlink:href") ?? "";
  try {
    return new URL(href, anchor.baseURI);
  } catch {
    return undefined;
  }
}

function opensHere(event: MouseEvent, anchor: Element): boolean {
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return false;
  // In editable text, a click only places the caret.
  if (anchor.matches("[download], :read-write")) return false;
  const target = anchor.getAttribute("target") ?? document.querySelector("base")?.target;
  return !target || target === "_self";
}

function followCopy(anchor: Element, url: URL): void {
  const copy = document.createElement("a");
  for (const name of ["rel", "referrerpolicy", "ping", "target"]) {
    const value = anchor.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  copy.href = url.href;
  copy.click();
}

/** Calls back when a handler has stopped the click, which then never reaches the window. */
function whenStopped(click: Event, stopped: () => void): void {
  const listening = new AbortController();
  setTimeout(() => listening.abort());
  function check(): void {
    if (!click.cancelBubble || listening.signal.aborted) return;
    listening.abort();
    stopped();
  }

  // Added last, so they run after the page's own listeners on each node.
  for (const node of click.composedPath()) {
    for (const capture of [true, false]) {
      node.addEventListener("click", check, { capture, signal: listening.signal });
    }
  }
  // This skips ours too. A microtask runs as soon as the handler that calls it returns.
  const stopAtOnce = click.stopImmediatePropagation.bind(click);
  click.stopImmediatePropagation = () => {
    stopAtOnce();
    queueMicrotask(check);
  };
}

/** Calls back after the page's own handlers, if none of them has cancelled the click. */
export function watchAnchorClicks(onClick: (event: Event, anchor: Anchor) => void): void {
  function afterHandlers(event: MouseEvent): void {
    // The phase is NONE once the browser has acted on the click.
    if (event.defaultPrevented || event.eventPhase === Event.NONE) return;
    const anchor = anchorOf(event);
    const url = anchor && opensHere(event, anchor) ? urlOf(anchor) : undefined;
    if (anchor && url) onClick(event, { url, follow: () => followCopy(anchor, url) });
  }

  addEventListener("click", afterHandlers);
  // With the Navigation API, a stopped click still shows as a `navigate` event.
  if (navigationApi) return;
  addEventListener(
    "click",
    (event) => anchorOf(event) && whenStopped(event, () => afterHandlers(event)),
    true,
  );
}
