"use client";

import { type ReactNode, useSyncExternalStore } from "react";
import { expiredCookie } from "./cookie";

/** The visitor signs in in another tab, and then comes back to this one. */
function onReturn(listener: () => void): () => void {
  addEventListener("focus", listener);
  return () => removeEventListener("focus", listener);
}

export function SignInStatus(words: { signedIn: string; expired: string }): ReactNode {
  const status = useSyncExternalStore(
    onReturn,
    () => (document.cookie.includes(`${expiredCookie}=`) ? words.expired : words.signedIn),
    () => "",
  );
  return <output className="text-muted-foreground text-sm">{status}</output>;
}
