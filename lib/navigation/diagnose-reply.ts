import type { ActionReply, ReplyProblem } from "./types";

/** Next's default `serverActions.bodySizeLimit`. The browser cannot read the app's own. */
const defaultBodyLimit = 1024 * 1024;

/** Asks for the page's headers alone, and without the action's, so nothing runs a second time. */
async function isPageRedirected(): Promise<boolean> {
  try {
    const { type } = await fetch(location.href, {
      method: "HEAD",
      redirect: "manual",
      cache: "no-store",
      signal: AbortSignal.timeout(3000),
    });
    return type === "opaqueredirect";
  } catch {
    return false;
  }
}

/** What went wrong on the way to a Server Action, where the error that Next throws does not tell. */
export async function diagnoseReply(reply: ActionReply): Promise<ReplyProblem | undefined> {
  const { status, sent } = reply;
  // A redirect to another origin fails just as a lost connection does.
  if (status === 0) return (await isPageRedirected()) ? "redirectedAway" : "unreachable";
  if (status === 502 || status === 503 || status === 504) return "unreachable";
  if (status === 413) return "tooLarge";
  // Next refuses a large body with the same reply as for an action that throws.
  if (status === 500 && (await new Response(sent).blob()).size > defaultBodyLimit) {
    return "probablyTooLarge";
  }
  return undefined;
}
