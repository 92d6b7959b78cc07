// The end of the document: reload, close, and page loads that could not be cancelled earlier.
import type { Store } from "../core/store";
import { navigationApi } from "./navigation-api";

/** Shows the browser's own prompt when a guard objects. */
export class UnloadPrompt {
  private isStarted = false;
  private isListening = false;
  private isPaused = false;

  constructor(private readonly store: Store) {}

  /** A guard calls this too, so that the prompt works even in an app that lacks its set-up. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.store.moved.subscribe(() => this.update());
    this.store.guards.changed.subscribe(() => this.update());
  }

  /** Browsers fire `beforeunload` for a `mailto:` link too, within the task of its click. */
  pauseForThisTask(): void {
    this.isPaused = true;
    setTimeout(() => {
      this.isPaused = false;
    });
  }

  private readonly onBeforeUnload = (event: Event): void => {
    if (!this.isPaused && !this.store.mayUnload()) event.preventDefault();
  };

  /** A page with the listener may be kept out of the back/forward cache, so clean ones have none. */
  private update(): void {
    const { state, guards } = this.store;
    // Without the Navigation API, only this event tells that Next has given up for a page load.
    const awaitsUnload = state.attempt && (state.attempt.navigation.willUnload || !navigationApi);
    const isNeeded = awaitsUnload || guards.all().some(({ options }) => options.enabled);
    if (isNeeded === this.isListening) return;
    this.isListening = isNeeded;
    if (isNeeded) addEventListener("beforeunload", this.onBeforeUnload);
    else removeEventListener("beforeunload", this.onBeforeUnload);
  }
}

/** Ends the attempt that the document leaves behind. The browser may bring the document back. */
export function watchPageHide(store: Store): void {
  addEventListener("pagehide", () => {
    // iOS fires no `beforeunload`, so there an approved page load is still `going`.
    const { phase, attempt } = store.state;
    if (phase !== "going" && phase !== "unloading") return;
    if (!attempt.navigation.willUnload) {
      store.abandoned(attempt);
      return;
    }

    // `discard` makes React queue work. Firefox drops that message in a page that it caches, and
    // React would wait for it for ever. So a return to such a page loads it afresh.
    if (attempt.approvals.size > 0) {
      addEventListener("pageshow", () => {
        store.exceptions.exempt(() => true);
        location.reload();
      });
    }
    store.arrived(attempt);
  });
}
