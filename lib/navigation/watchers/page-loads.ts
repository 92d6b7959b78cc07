// Navigations that replace the document: plain anchors, `location.assign`, reload and close.
import { create, current, finish, guards, move, objectors, observers } from "../store/machine";
import { samePage } from "../store/page";
import { GOING, UNLOADING } from "../store/phases";
import { navigationApi } from "./navigation-api";
import { address, shown } from "./position";
import { describe, report } from "./transition";

/** False for `mailto:`, `tel:` and other links that are handed to another program. */
export const replacesPage = (to: URL): boolean => /^(http|blob)/.test(to.protocol);

export const load = (to: URL, type: string): void =>
  location[type === "replace" ? type : "assign"](to);

/** Browsers fire `beforeunload` for a `mailto:` link too, within the task of its click. */
let handingOver: boolean;

function guardLoad(event: Event, to: URL, type: "push" | "replace", redo: () => void): void {
  if (!replacesPage(to)) {
    handingOver = true;
    setTimeout(() => {
      handingOver = false;
    });
  } else if (report({ to, type, willUnload: true }, { redo }).phase !== GOING) {
    event.preventDefault();
  }
}

function onClick(event: MouseEvent): void {
  if (event.defaultPrevented) return;
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  const link = (event.target as Element).closest?.<HTMLAnchorElement>("a[href]:not([download])");
  if (!link?.protocol || !/^(_self)?$/.test(link.target)) return;
  if (!/#/.test(link.href) || !samePage(link.href, location.href)) {
    // A copy keeps `rel` and `referrerpolicy`, and has no handlers to run a second time.
    guardLoad(event, new URL(link.href), "push", () => (link.cloneNode() as HTMLElement).click());
  } else if (address !== shown) {
    // In mid-traversal, a hash link would cut the page on screen out of the history.
    event.preventDefault();
  }
}

function onBeforeUnload(event: Event): void {
  if (handingOver) return;
  const unload = describe({ to: null, type: "unload", willUnload: true });
  const going = current?.phase === GOING && current;
  const attempt = going
    ? going.navigation.willUnload
      ? going
      : { ...going, ...unload }
    : create(unload);
  if (objectors(attempt).length) {
    event.preventDefault();
    // Whoever clicks through the browser's prompt has not asked us to discard anything.
    current?.agreed.clear();
  } else if (going) {
    going.navigation.willUnload = true;
    move(going, UNLOADING);
  }
}

function onPageHide(): void {
  // iOS fires no `beforeunload`, so there an approved page load is still `going`.
  if (!current?.navigation.willUnload || current.phase < GOING) return;
  // `discard` makes React queue work. Firefox drops that message in a page that it caches, and
  // React would wait for it for ever. So a return to such a page loads it afresh.
  if (current.agreed.size) {
    addEventListener("pageshow", () => {
      guards.clear();
      location.reload();
    });
  }
  finish(current);
}

export function watchPageLoads(): void {
  addEventListener("click", onClick);

  navigationApi?.addEventListener("navigate", (event) => {
    const { navigationType: type, destination, formData, downloadRequest } = event;
    // What cannot be repeated faithfully, such as a POST, is left to `beforeunload`.
    if (type === "reload" || type === "traverse" || formData) return;
    if (destination.sameDocument || downloadRequest !== null) return;
    const to = new URL(destination.url);
    guardLoad(event, to, type, () => setTimeout(load, 0, to, type));
  });

  // A page with this listener may be kept out of the back/forward cache, so clean pages have none.
  observers.add(() => {
    const needed = current || [...guards].some((guard) => guard.current.enabled);
    (needed ? addEventListener : removeEventListener)("beforeunload", onBeforeUnload);
  });

  addEventListener("pagehide", onPageHide);
}
