import { store } from "../tab";
import { anchorOf } from "./anchors";

/** Tells the guards that a script starts a navigation, unless it does so for a link's click. */
export function tellOfScript(to: URL | null): void {
  const isLinkClick = window.event?.type === "click" && anchorOf(window.event);
  if (!isLinkClick) store.guards.tell({ type: "navigation", to });
}
