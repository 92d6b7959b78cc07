// Navigations that replace the document and that can be cancelled: plain anchors and scripts.

import { samePage } from "../core/page";
import { store } from "../tab";
import { type Anchor, watchAnchorClicks } from "./anchors";
import { navigationApi } from "./navigation-api";
import * as position from "./position";
import { tellOfScript } from "./scripts";
import { pausePromptForThisTask } from "./unload";

/** False for `mailto:`, `tel:` and other links that are handed to another program. */
export function replacesPage(to: URL): boolean {
  return ["http:", "https:", "blob:"].includes(to.protocol);
}

export function loadPage(to: URL, type: string): void {
  if (type === "replace") location.replace(to);
  else location.assign(to);
}

export function watchPageLoads(): void {
  function guard(event: Event, to: URL, type: "push" | "replace", repeat: () => void): void {
    if (!replacesPage(to)) {
      pausePromptForThisTask();
      return;
    }
    const destination = { to, type, willUnload: true };
    const attempt = store.report({ destination, by: "browser", repeat });
    if (!store.isGoing(attempt)) event.preventDefault();
  }

  watchAnchorClicks((event: Event, { url, follow }: Anchor) => {
    const onlyScrolls = url.href.includes("#") && samePage(url, location.href);
    if (!onlyScrolls) guard(event, url, "push", follow);
    // In mid-traversal, its entry would cut the page on screen out of the history.
    else if (position.isMidTraversal()) event.preventDefault();
  });

  navigationApi?.addEventListener("navigate", (event) => {
    const { navigationType: type, destination, formData, downloadRequest } = event;
    if (type === "traverse" || destination.sameDocument || downloadRequest !== null) return;
    const to = new URL(destination.url);
    // One that is going already has been told of, or is a link's. Next or we carry it on.
    const isNew = !event.userInitiated && store.state.phase !== "going";
    if (isNew && replacesPage(to)) tellOfScript(type === "reload" ? null : to);
    // What cannot be repeated faithfully, such as a POST, is left to `beforeunload`.
    if (type === "reload" || formData) return;
    guard(event, to, type, () => setTimeout(() => loadPage(to, type)));
  });
}
