import { unstable_rethrow } from "next/navigation";

/** What every demo's save answers. */
export type Reply = { ok: true; error?: undefined } | { ok: false; error: string };

/** The answer of a server that the visitor has told to fail. */
export const askedToFail: Reply = {
  ok: false,
  error: "The server is failing, as you asked it to.",
};

/**
 * A Server Action rejects when it gets no answer. This makes that a reply too, for a demo that runs
 * its own save. `<GuardedForm action>` needs none of it.
 */
export async function attempt(save: Promise<Reply>): Promise<Reply> {
  try {
    return await save;
  } catch (error) {
    // A redirect is no failure.
    unstable_rethrow(error);
    return { ok: false, error: `${reasonFor(error)} Your text is still here.` };
  }
}

function reasonFor(error: unknown): string {
  if (!navigator.onLine) return "You are offline.";
  // `fetch` rejects with a TypeError. Any other error came of an answer.
  if (error instanceof TypeError) return "The server could not be reached.";
  return "The server did not accept the request.";
}
