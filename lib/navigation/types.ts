import type { RefObject } from "react";

/** One navigation, as guards and event listeners see it. */
export interface NavigationDetails {
  from: URL;
  /** Null when unknown: a reload, a closing tab, or `confirmLeave()`. */
  to: URL | null;
  type: "push" | "replace" | "traverse" | "unload";
  /** How many history entries a traversal moves; negative is back. */
  delta?: number;
  /** Whether the browser will load another document. */
  willUnload: boolean;
  /** The history key of the entry that is left. */
  fromKey: string;
  /** The destination's history key. A push or replace has it once it is complete. */
  toKey?: string;
  /** What `navigate()` was given as `info`. */
  info?: unknown;
}

/** Answers whether a navigation may go on. Throwing or rejecting means no. */
export type Confirm = (navigation: NavigationDetails) => boolean | Promise<boolean>;

export interface GuardOptions {
  /** Whether there is something to lose. A function is read when a navigation starts. */
  enabled: boolean | (() => boolean);
  /** Narrows which navigations ask. */
  when?: (navigation: NavigationDetails) => boolean;
  /** Asks in place of the shared dialog. */
  confirm?: Confirm;
  /** Offers "Save and leave". It fails by throwing, rejecting or returning `false`. */
  save?: () => unknown;
  /** Runs after Leave, as the page changes, unless the form stays on screen. Reset it here. */
  discard?: () => void;
  /** Runs after Stay. */
  onStay?: () => void;
  /** The question, for the shared dialog or `window.confirm`. */
  message?: string;
  /** The record that it guards. Developer tools show it, and users never see it. */
  name?: string;
  /**
   * The form or panel that the guard protects. With it, a redirect from a Server Action that was
   * started elsewhere on the page asks, and `confirmLeave({ within })` can find the guard.
   */
  element?: RefObject<Element | null>;
  /**
   * Called when a Server Action that was started within `element` is redirected, by itself or by a
   * proxy. False keeps the page, and the action then resolves to an empty string.
   */
  followRedirect?: (to: URL, how: { byProxy: boolean }) => boolean;
  /**
   * Names the save that is under way, if any. With it, only that save's Server Actions are the
   * guard's own, and a click within `element` makes none so.
   */
  saving?: () => OpenSave | undefined;
  /**
   * Called when the request of the guard's own Server Action has ended, before `followRedirect` and
   * before Next. False keeps a reply from Next, and the action then resolves to an empty string.
   */
  onReply?: (reply: ActionReply) => unknown;
  /** Hears what the app's code does, whether the guard is on or off, before any guard is read. */
  onActivity?: (activity: AppActivity) => void;
}

export interface OpenSave {
  /** The same from the save's start to its end, and another for the next save. */
  id: string | number | object;
  /** Whether the guard awaits it, and so will stop naming it the moment that it ends. */
  awaited: boolean;
}

/** How a Server Action's request has ended. `diagnoseReply` tells what that means. */
export interface ActionReply {
  /** The HTTP status, or 0 if no reply came. */
  status: number;
  /** The request's body, unless another wrapper of `fetch` has hidden it. */
  sent?: BodyInit | null;
  /** The reply's headers, if one came. */
  headers?: Headers;
  /** False if the action may as well be another's. Its redirect then asks this guard too. */
  certain: boolean;
}

export type ReplyProblem = "unreachable" | "redirectedAway" | "tooLarge" | "probablyTooLarge";

export type AppActivity =
  /** A script starts a navigation. `to` is null for a reload, an unknown entry or a dialog's close. */
  | { type: "navigation"; to: URL | null }
  /** It calls `router.refresh()`. */
  | { type: "refresh" }
  /** A Server Action's request leaves. `ended` resolves at its reply, or when that fails. */
  | { type: "action"; ended: Promise<void> };

export interface ConfirmLeaveOptions {
  /** Only the guards whose `element` is inside this one are asked and discarded. */
  within?: Element | null;
}

/** The open question, for a dialog to show and answer. */
export interface LeaveRequest {
  navigation: NavigationDetails;
  message: string | undefined;
  stay: () => void;
  leave: () => void;
  /** Undefined unless a guard gave `save`. */
  saveAndLeave: (() => void) | undefined;
  saving: boolean;
  /** Why the last `saveAndLeave` failed. */
  error: Error | undefined;
}

export interface NavigationListeners {
  onStart?: (navigation: NavigationDetails) => void;
  onComplete?: (navigation: NavigationDetails) => void;
  onCancel?: (navigation: NavigationDetails) => void;
  onError?: (navigation: NavigationDetails, error: unknown) => void;
}

export interface NavigateOptions {
  replace?: boolean;
  scroll?: boolean;
  /** JSON data that stays with the history entry, also over reloads. */
  state?: unknown;
  /** Anything; reaches this one navigation's guards and listeners. */
  info?: unknown;
  /** The navigation that was refused last, which this one repeats. Its approvals still count. */
  resumes?: NavigationDetails;
}

export interface NavigateResult {
  /** The address and the history entry have changed. */
  committed: Promise<NavigationDetails>;
  /** The new page has been painted. */
  finished: Promise<NavigationDetails>;
}

export type Navigate = (to: string | number, options?: NavigateOptions) => NavigateResult;

export interface HistoryEntry {
  key: string;
  url: URL;
  state: unknown;
}

export interface HistoryEntries {
  /** Oldest first. Empty on the server and during hydration. */
  entries: readonly HistoryEntry[];
  current: HistoryEntry | undefined;
  /** Where `current` stands in `entries`. */
  index: number;
}

export interface ReturnTo {
  /** For a stock `Link`: the matching entry's URL, else the fallback. */
  href: string;
  /** For the same `Link`: goes back in history in place of pushing. */
  onNavigate: (event: { preventDefault: () => void }) => void;
  /** Returns from code, after a save or a delete. The fallback replaces the current entry. */
  go: () => NavigateResult;
}
