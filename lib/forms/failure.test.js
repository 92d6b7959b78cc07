import { expect, test, vi } from "vitest";
import { faultOfError, faultOfResult } from "./failure";

test.each([
  [false, { kind: "refused", reason: undefined, errors: {} }],
  [{ error: true }, { kind: "refused", reason: undefined }],
  [{ error: new Error("Taken") }, { kind: "refused", reason: "Taken" }],
  [{ errors: ["One.", { message: "Two." }] }, { kind: "refused", reason: "One. Two." }],
  [{ errors: { message: "Too short" } }, { kind: "invalid", errors: { message: "Too short" } }],
  [{ error: { name: ["Taken.", "Long."] } }, { kind: "invalid", errors: { name: "Taken. Long." } }],
  [{ errors: { rows: [{ n: "Low" }] } }, { errors: { "rows.0.n": "Low" } }],
  [{ errors: { fieldErrors: { name: ["Taken"] } } }, { errors: { name: "Taken" } }],
  [
    { error: "No", errors: { name: "Taken" } },
    { reason: "No", errors: { name: "Taken" } },
  ],
  [
    { success: false, message: "No" },
    { kind: "refused", reason: "No" },
  ],
  [{ serverError: "No" }, { kind: "refused", reason: "No" }],
  [{ validationErrors: { name: { _errors: ["Taken"] } } }, { errors: { name: "Taken" } }],
  [{ data: { ok: false, error: "No" } }, { kind: "refused", reason: "No" }],
  [new Response("no healthy upstream", { status: 503 }), { kind: "unreachable" }],
  [new Response("", { status: 401 }), { kind: "signedOut" }],
  [new Response("", { status: 413 }), { words: "tooLarge" }],
])("the result %j is the fault %j", (result, fault) => {
  expect(faultOfResult(result)).toMatchObject(fault);
});

test.each([
  [new TypeError("Failed to fetch"), "unreachable"],
  [new TypeError("Load failed"), "unreachable"],
  [new TypeError("NetworkError when attempting to fetch resource."), "unreachable"],
  [new Error("Connection closed."), "unreachable"],
  [new TypeError("x is not a function"), "crashed"],
  [new Error("An unexpected response was received from the server."), "crashed"],
  [new Error("Bad Gateway"), "crashed"],
  [Object.assign(new Error("SQLITE_BUSY"), { digest: "1" }), "crashed"],
  [undefined, "crashed"],
  [new Error('Server Action "7f" was not found on the server.'), "outdated"],
  [{ digest: "NEXT_HTTP_ERROR_FALLBACK;401" }, "signedOut"],
])("users never see the words of %s, which is %s", (cause, kind) => {
  expect(faultOfError(cause, true)).toEqual({ kind, cause });
});

test("the app's own error is shown, and a lost network is named", () => {
  expect(faultOfError(new Error("Over quota"), true).reason).toBe("Over quota");
  expect(faultOfError(new TypeError("Failed to fetch"), false).kind).toBe("offline");
});

const error = (name, message, more) => Object.assign(new Error(message), { name }, more);
const issues = [
  { message: "Taken", path: ["title"] },
  { message: "Low", path: [{ key: "items" }, { key: 1 }, { key: "n" }] },
  { message: "No", path: [] },
];
const flattened = { formErrors: ["No"], fieldErrors: { title: ["Taken"], "items.1.n": ["Low"] } };
const tree = {
  errors: ["No"],
  properties: {
    title: { errors: ["Taken"] },
    items: { errors: [], items: [null, { errors: [], properties: { n: { errors: ["Low"] } } }] },
  },
};
const asJson = JSON.stringify(issues, null, 2);

test.each([
  ["issues", { issues }],
  ["issues as errors", { errors: issues }],
  ["a flattened error", flattened],
  ["a tree", tree],
  ["a tree as errors", { errors: tree }],
  ["a tree in data", { data: { error: tree } }],
  ["safeParse", { success: false, error: error("ZodError", asJson, { issues }) }],
  ["a ZodError of zod 3", error("ZodError", asJson, { issues, errors: issues })],
  ["a ZodError as errors", { errors: error("ZodError", asJson, { issues }) }],
  ["zsa", [null, { name: "ZodError", code: "INPUT_PARSE_ERROR", message: asJson, ...flattened }]],
  [
    "oRPC",
    [{ code: "BAD_REQUEST", message: "No", data: { issues: issues.slice(0, 2) } }, undefined],
  ],
  ["tRPC", error("TRPCClientError", asJson, { data: { httpStatus: 400, zodError: flattened } })],
])("each message is on its field: %s", (_, result) => {
  const { kind, reason, errors } = faultOfResult(result);
  expect([kind, reason, errors]).toEqual(["invalid", "No", { title: "Taken", "items.1.n": "Low" }]);
});

test("fields may be named as the parts of an error are", () => {
  const errors = { items: ["Empty"], properties: ["Few"], issues: ["Many"], message: ["Short"] };
  expect(Object.keys(faultOfResult({ errors }).errors)).toEqual(Object.keys(errors));
});

const axios = (status, data) =>
  error("AxiosError", `Request failed with status code ${status}`, { response: { status, data } });
const ky = (status) =>
  error("HTTPError", `Request failed with status code ${status} : POST /api`, {
    response: { status },
  });
const trpc = (message, more) => error("TRPCClientError", message, more);
const urql = (message, more) => error("CombinedError", message, more);

// As axios 1.22, ky 1.14, tRPC 11.25, Supabase 2.109 and urql 6.0 make them.
test.each([
  [error("AxiosError", "Network Error", { code: "ERR_NETWORK" }), "unreachable"],
  [error("AxiosError", "timeout of 5ms exceeded", { code: "ECONNABORTED" }), "unreachable"],
  [axios(401, { message: "Token expired" }), "signedOut"],
  [axios(503, "no healthy upstream"), "unreachable"],
  [axios(500, { message: "SQLITE_BUSY" }), "crashed"],
  [ky(401), "signedOut"],
  [ky(502), "unreachable"],
  [ky(422), "crashed"],
  [error("TimeoutError", "Request timed out: POST /api"), "unreachable"],
  [trpc("Failed to fetch"), "unreachable"],
  [trpc("Unexpected token '<', \"<html>\" is not valid JSON"), "unreachable"],
  [trpc("UNAUTHORIZED", { data: { code: "UNAUTHORIZED", httpStatus: 401 } }), "signedOut"],
  [trpc("FORBIDDEN", { data: { code: "FORBIDDEN", httpStatus: 403 } }), "crashed"],
  [
    trpc("Unable to transform response from server", { meta: { response: { status: 401 } } }),
    "signedOut",
  ],
  [{ message: "TypeError: Failed to fetch", code: "" }, "unreachable"],
  [error("AuthRetryableFetchError", "Load failed", { status: 0 }), "unreachable"],
  [error("AuthRetryableFetchError", "{}", { status: 503 }), "unreachable"],
  [error("AuthSessionMissingError", "Auth session missing!", { status: 400 }), "signedOut"],
  [error("StorageApiError", "Service Unavailable", { status: 503 }), "unreachable"],
  [error("FunctionsFetchError", "Failed to send a request to the Edge Function"), "unreachable"],
  [
    error("FunctionsHttpError", "Edge Function returned a non-2xx status code", {
      context: { status: 401 },
    }),
    "signedOut",
  ],
  [urql("[Network] Failed to fetch"), "unreachable"],
  [urql("[Network] Unauthorized", { response: { status: 401 } }), "signedOut"],
  [urql("[Network] Service Unavailable", { response: { status: 503 } }), "unreachable"],
  [
    urql("[GraphQL] Unauthorized", {
      graphQLErrors: [{ extensions: { code: "UNAUTHENTICATED" } }],
    }),
    "signedOut",
  ],
  [new TypeError("query.refetch is not a function"), "crashed"],
])("a client's %s is %s, thrown or returned", (cause, kind) => {
  const faults = [faultOfError(cause, true), faultOfResult({ data: null, error: cause })];
  expect(faults.map((fault) => [fault.kind, fault.reason])).toEqual([
    [kind, undefined],
    [kind, undefined],
  ]);
});

test.each([
  [401, "signedOut"],
  [503, "unreachable"],
])("a Supabase query's status %i is %s, whatever came with it", (status, kind) => {
  const result = { error: { message: "no healthy upstream" }, status, statusText: "" };
  expect(faultOfResult(result)).toEqual({ kind, result });
});

test("a returned network error says so when the browser is offline", () => {
  vi.stubGlobal("navigator", { onLine: false });
  expect(faultOfResult({ error: urql("[Network] Failed to fetch") }).kind).toBe("offline");
  vi.unstubAllGlobals();
});

test.each([
  "The picture is too large. Pick one under 2 MB.",
  "Failed to fetch the feed. Check its address.",
  "Network error rates must be under 5%.",
  "Mark the service unavailable first.",
  "The bank gave an unexpected response.",
  "[Draft] cannot start a title.",
  "{name} is no placeholder that we know.",
])("the app's sentence is never replaced: %s", (sentence) => {
  const causes = [
    new Error(sentence),
    axios(422, { message: sentence }),
    axios(409, { error: sentence }),
    trpc(sentence, { data: { code: "UNAUTHORIZED", httpStatus: 401 } }),
    urql(`[GraphQL] ${sentence}`, { response: { status: 200 } }),
  ];
  const results = [
    { error: sentence, status: 503 },
    { formErrors: [sentence], fieldErrors: {} },
    { errors: [{ message: sentence, path: ["addNote"], locations: [] }] },
    [null, { code: "ERROR", message: sentence }],
  ];
  const faults = [
    ...causes.map((cause) => faultOfError(cause, true)),
    ...results.map(faultOfResult),
  ];
  expect(faults.map(({ reason }) => reason)).toEqual(faults.map(() => sentence));
});
