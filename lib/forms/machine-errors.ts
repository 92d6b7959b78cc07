// Knows the errors that browsers, Next, gateways and API clients make, from those that an app wrote.

/** The value at a dotted path. Errors inherit some of their members, such as `name`. */
export const at = (value: unknown, path: string): unknown =>
  path.split(".").reduce((parent, key) => (parent as Record<string, unknown>)?.[key], value);

/** Where Supabase and oRPC; axios, ky and urql; tRPC; and Supabase's functions keep the status. */
const statusPaths = [
  "status",
  "response.status",
  "data.httpStatus",
  "meta.response.status",
  "context.status",
];

export function statusOf(error: unknown): number | undefined {
  const isSignedOut =
    at(error, "name") === "AuthSessionMissingError" ||
    at(error, "graphQLErrors.0.extensions.code") === "UNAUTHENTICATED" ||
    at(error, "digest") === "NEXT_HTTP_ERROR_FALLBACK;401";
  if (isSignedOut) return 401;
  return statusPaths
    .map((path) => at(error, path))
    .find((status): status is number => typeof status === "number");
}

/** A browser's words for a failed `fetch`, and axios's. Clients put theirs before, and Sentry a host after. */
const lostConnection =
  /(^|Error: |[\]>] )(Failed to fetch|fetch failed|Load failed|Network ?Error( when .*)?|Connection closed\.?)( \(.*\))?$/i;
/** The `name` or `code` of an error for a request that got no answer. */
const unanswered = /^(TimeoutError|FunctionsFetchError|ERR_NETWORK|ECONNABORTED|ETIMEDOUT)$/;

export function isUnanswered(error: Record<string, unknown>, text: string): boolean {
  const { name, code, data, meta } = error;
  if (lostConnection.test(text) || [name, code].some((word) => unanswered.test(`${word}`)))
    return true;
  // tRPC keeps no status of a gateway's page, which it fails to parse.
  if (name === "TRPCClientError") return !data && !meta;
  return name === "TypeError" && /\b(fetch|network)\b/i.test(text);
}

/** Each is tied to the start or to the whole of a text, so that no sentence of an app's matches. */
const machineTalk = [
  // Next and React.
  /^(An unexpected response was|Minified React|An error occurred in the Server Components|NEXT_)/,
  // axios and ky, urql, tRPC, Supabase.
  /^(Request failed with |\[Network\] |Unable to transform response|Edge Function returned|(invalid )?JWT\b|Auth session missing)/i,
  // ofetch.
  /^\[[A-Z]+\] "/,
  // The bare name of a status.
  /^(\d{3}:? )?(Unauthorized|Internal Server Error|Bad Gateway|Service Unavailable|Gateway Time-?out|(Request Entity|Payload|Content) Too Large)\.?$/im,
  // A reply's body: JSON, or a page.
  /^\s*(\[\s*)?\{\s*["}]|^\s*<(!doctype|html)\b/i,
];

/** Whether an error's text is of no help to a user. */
export function isMachineTalk(error: Record<string, unknown>, text: string): boolean {
  // In production Next hides the message of an error that the server threw, and adds a digest.
  if (error.digest || /^(Type|Reference|Syntax|Range)Error$/.test(`${error.name}`)) return true;
  // A TRPCError that was given no message has its code for one.
  return !text || text === at(error, "data.code") || machineTalk.some((rule) => rule.test(text));
}
