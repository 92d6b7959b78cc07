// Navigations through Next's router: links, router calls, forms, and traversals that reach it.
import { move, observers } from "../store/machine";
import { pageOf, samePage } from "../store/page";
import { CHECKING } from "../store/phases";
import { load, replacesPage } from "./page-loads";
import { address, shown, traverseTo, wrapHistory } from "./position";
import { bridge, report, superseded, track } from "./transition";

let announced: string;
/** Next starts a page load for a URL only once in a row, even if that load never happened. */
let spent: string;

export function onRouterTransitionStart(href: string, type: "push" | "replace" | "traverse"): void {
  const to = new URL(href.replace(/^\//, `${bridge.basePath}/`), location.href);
  if (samePage(to, shown.href) || !replacesPage(to)) {
    superseded();
    return;
  }

  announced = pageOf(to);
  const again = announced === spent;
  const willUnload = again || to.origin !== location.origin;
  const entry = address;

  const redo = (): void =>
    type === "traverse"
      ? traverseTo(entry)
      : willUnload
        ? load(to, type)
        : bridge.router?.[type](href);

  const attempt = report({ to, type, willUnload }, { held: true, redo });
  track(attempt);
  if (again) move(attempt, CHECKING);
}

/** To be called once Next has patched `history`: only its callers can tell a shallow update. */
export function watchShallowUpdates(): void {
  wrapHistory((write, state, url) => {
    if (url && !state?.__NA) superseded();
    write(state);
  });
}

observers.add((moved) => {
  if (moved?.held && moved.navigation.willUnload) spent = announced;
});
