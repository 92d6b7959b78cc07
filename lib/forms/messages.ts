/** Every word that the hook puts before a user. The `messages` option replaces any of them. */
export interface FormMessages {
  /** The four states. */
  unsaved: string;
  saving: string;
  saved: string;
  failed: string;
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
}

export const defaultMessages: FormMessages = {
  unsaved: "Unsaved changes",
  saving: "Saving…",
  saved: "Saved",
  failed: "Not saved",
  failurePrefix: "Not saved.",
  refused: "The server did not accept the changes.",
  invalid: "Some fields need another look.",
  offline: "You are offline. Your text is still here, so you can try again.",
  unreachable: "The server could not be reached. Your text is still here, so you can try again.",
  outdated: "The app has been updated, so this page must be reloaded first.",
  signedOut: "You have been signed out. Your text is still here: sign in, then save again.",
  crashed: "The server did not accept the request. Your text is still here, so you can try again.",
};
