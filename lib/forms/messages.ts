const english = {
  unsaved: "Unsaved changes",
  saving: "Saving…",
  saved: "Saved",
  failed: "Not saved",
  /** In place of `saving`, while the browser is offline. */
  paused: "Offline. Waiting to save…",
  /** Goes before the reason for a failure. The reasons follow: by its `kind`, and three that say more. */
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
  signIn: "Sign in, in a new tab",
  /** The question before leaving, after a save that gave no verdict. */
  unconfirmed: "Your changes may not have been saved.",
};

/** Every word that a form puts before a user. The `messages` option replaces any of them. */
export type FormMessages = Partial<typeof english>;

export const wordsOf = (given?: FormMessages): Required<FormMessages> => ({ ...english, ...given });
