// How a save's result is read: whether it has failed, and whether it leads to the sign-in page.
import { isRecord, isText } from "@/lib/fields";
import type { Verdict } from "./ledger";
import type { KeeperOptions, ReadResult } from "./types";

type Envelope = Record<string, unknown>;

/** The members in which results carry what went wrong. */
export const errorKeys = [
  "error",
  "errors",
  "serverError",
  "validationErrors",
  "fieldErrors",
  "formErrors",
  "userErrors",
];

function saysSomething(value: unknown): boolean {
  if (value instanceof Error) return true;
  if (typeof value === "object" && value !== null) return Object.values(value).some(saysSomething);
  return Boolean(value);
}

/** A saved row may well have a column `message` or `status`. It is told by its `id`. */
const isNoRow = (value: unknown): value is Envelope => isRecord(value) && !("id" in value);

const hasMessage = (value: unknown): value is Envelope => isNoRow(value) && isText(value.message);

/** An error, also after a Server Action has made plain data of it. */
const isError = (value: unknown): boolean =>
  hasMessage(value) &&
  (value instanceof Error || isText(value.code) || /Error$/.test(`${value.name}`));

/** A failed validation, as Standard Schema reports it. */
const hasIssues = ({ issues }: Envelope): boolean =>
  Array.isArray(issues) && issues.length > 0 && issues.every(hasMessage);

function readEnvelope(result: Envelope): boolean | undefined {
  const { success, ok, status, statusCode, response } = result;
  if (success === false || ok === false || errorKeys.some((key) => saysSomething(result[key])))
    return false;
  if (!isNoRow(result)) return success === true || ok === true || undefined;
  // Many clients resolve on a refusal, with its status in the result or in its `response`.
  const codes = [status, statusCode, Object(response).status];
  if (status === "error" || codes.some((code) => Number(code) >= 400)) return false;
  if (success === true || ok === true || status === "success") return true;
  return hasIssues(result) ? false : undefined;
}

function toEnvelope(result: unknown): Envelope {
  if (result instanceof Error) return { error: result };
  if (Array.isArray(result)) {
    // zsa answers `[data, error]` and oRPC `[error, data]`. A list of rows has no empty half.
    const halves = result.slice(0, 2).filter((half) => half !== null && half !== undefined);
    if (result.length < 2 || halves.length !== 1) return {};
    return isError(halves[0]) ? { error: halves[0] } : { data: halves[0] };
  }
  if (!isRecord(result)) return {};
  // A GraphQL mutation's payload is the one member of its data.
  const [payload, other] = Object.values(result);
  if (other === undefined && isRecord(payload) && "userErrors" in payload) return payload;
  const isZodTree = Object.keys(result).join() === "errors,properties";
  return isZodTree ? { errors: result } : result;
}

/** The part of a result that speaks of the save. next-safe-action and axios put it in `data`. */
export function envelopeOf(result: unknown): Record<string, unknown> {
  const outer = toEnvelope(result);
  const { data } = outer;
  const said = readEnvelope(outer);
  const isEnvelope = isNoRow(data) || (isRecord(data) && ("success" in data || "ok" in data));
  if (said === false || !isEnvelope) return outer;
  const inner = toEnvelope(data);
  return said && readEnvelope(inner) !== false ? outer : inner;
}

/** Whether a result says that the save worked. Undefined if it says neither. */
export function readResult(result: unknown): boolean | undefined {
  if (typeof result === "boolean") return result;
  // A `Response` is read by its `ok`. After a redirect, that is the sign-in page's.
  if (result instanceof Response && result.redirected && isSignInPage(new URL(result.url))) {
    return false;
  }
  return readEnvelope(envelopeOf(result));
}

/** A sentence alone may mean either: `fetch(…).then((reply) => reply.json())` resolves to a refusal's too. */
export function isOnlyMessage(result: unknown): boolean {
  const envelope = envelopeOf(result);
  const said = Object.keys(envelope).filter((key) => saysSomething(envelope[key]));
  return (
    said.some((key) => /^(message|detail)$/.test(key)) &&
    said.every((key) => /^(message|detail|code|title|type)$/.test(key))
  );
}

/** `readResult`, or the app's own reader. One that throws has found no success. */
export function readWith<Result>(
  read: ReadResult<Result> | undefined,
  result: Result,
): ReturnType<ReadResult<Result>> {
  if (!read) return readResult(result);
  try {
    return read(result);
  } catch (error) {
    console.error("readResult has thrown, so the save counts as failed.", error);
    return false;
  }
}

const signInWord =
  /\/(log[-_]?in|sign[-_]?in|authorize|(oauth2|openid-connect)(\/v\d)?\/auth)(\/|\.|$)/i;
/** Deeper in the app's own paths, as in `/teams/7/sso`, these name a page that sets sign-in up. */
const signInArea = /^(\/[a-z]{2}(-\w+)?)?(\/api)?\/(auth|sso|oauth2?)(\/|\.|$)/i;

/** A path without its last slash, and without the base path, under which Next serves its scripts. */
function pathInApp({ pathname }: URL): string {
  const script = globalThis.document?.querySelector('script[src^="/"][src*="/_next/"]');
  const base = script?.getAttribute("src")?.split("/_next/")[0] ?? "";
  return pathname.slice(`${pathname}/`.startsWith(`${base}/`) ? base.length : 0).replace(/\/$/, "");
}

/** Whether an address is the sign-in page: the one that the app names, or else one of the usual. */
export function isSignInPage(to: URL, signInPage?: string | ((to: URL) => boolean)): boolean {
  if (typeof signInPage === "function") return signInPage(to);
  const path = pathInApp(to);
  if (!isText(signInPage)) {
    return (signInWord.test(path) && !path.includes("/settings/")) || signInArea.test(path);
  }
  const named = new URL(signInPage, globalThis.location?.href ?? to);
  const end = pathInApp(named);
  // By its end, as a locale may come first.
  if (end) return path.endsWith(end);
  // Every path ends as the root does, so only the page's own language passes for a locale.
  const lang = `/${globalThis.document?.documentElement.lang}`.toLowerCase();
  return to.origin === named.origin && ["", lang, lang.split("-")[0]].includes(path.toLowerCase());
}

/** Where `redirect()` leads. Next reports one by rejecting the action's promise with this digest. */
export function redirectOf(error: unknown): URL | undefined {
  const digest = isRecord(error) ? String(error.digest) : "";
  const address = digest.match(/^NEXT_REDIRECT;\w+;(.*);\d+;$/)?.[1];
  return address === undefined ? undefined : new URL(address, location.href);
}

/** That of a save with no other evidence than its own end. One that says too little keeps its text. */
export async function verdictOfRun(
  run: Promise<unknown>,
  options: KeeperOptions,
): Promise<Verdict> {
  try {
    const said = readWith(options.readResult, (await run) as never);
    if (said === true) return "confirmed";
    return said === undefined && !isOnlyMessage(await run) ? "likely" : "failed";
  } catch (error) {
    const to = redirectOf(error);
    return to && !isSignInPage(to, options.signInPage) ? "likely" : "failed";
  }
}
