/** Every word that the hook puts before a user. The `messages` option replaces any of them. */
export interface FormMessages {
  /** The four states. */
  unsaved: string;
  saving: string;
  saved: string;
  failed: string;
  /** In place of `saving`, while the browser is offline. */
  paused?: string;
  /** Goes before the reason for a failure. */
  failurePrefix: string;
  /** The reasons, by the failure's `kind`. */
  refused: string;
  invalid: string;
  offline: string;
  unreachable: string;
  outdated: string;
  signedOut: string;
  crashed: string;
  /** Reasons that say more than the `kind`. */
  tooLarge?: string;
  probablyTooLarge?: string;
  redirectedAway?: string;
  /** The question before leaving, after a save that gave no verdict. */
  unconfirmed?: string;
}

export const defaultMessages: Required<FormMessages> = {
  unsaved: "Unsaved changes",
  saving: "Saving…",
  saved: "Saved",
  failed: "Not saved",
  paused: "Offline. Waiting to save…",
  failurePrefix: "Not saved.",
  refused: "The server did not accept the changes.",
  invalid: "Some fields need another look.",
  offline: "You are offline. Your text is still here, so you can try again.",
  unreachable: "The server could not be reached. Your text is still here, so you can try again.",
  outdated: "The app has been updated, so this page must be reloaded first.",
  signedOut: "You have been signed out. Your text is still here: sign in, then save again.",
  crashed: "The server did not accept the request. Your text is still here, so you can try again.",
  tooLarge: "This is more than the server takes at once. Shorten the text, or send fewer files.",
  probablyTooLarge:
    "The server did not accept the request, which may be too large. Shorten the text, or send fewer files.",
  redirectedAway:
    "The server sent the request to another site, most likely to sign in. Your text is still here: sign in, then save again.",
  unconfirmed: "Your changes may not have been saved.",
};
