import { expect, test } from "vitest";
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
