import { expect, test, vi } from "vitest";
import { isSignInPage, readResult, readWith, redirectOf } from "./outcome";

const isRefusal = (result) => readResult(result) === false;

test("a result is a refusal only if it is false or names an error", () => {
  const refusals = [false, { error: "No" }, { error: new Error() }, { errors: { a: ["No"] } }];
  const successes = [
    undefined,
    null,
    "",
    0,
    [],
    { error: null },
    { errors: [] },
    { errors: { a: undefined } },
  ];
  expect([...refusals, ...successes].filter(isRefusal)).toEqual(refusals);
});

test("sign-in pages are told from pages with similar names", () => {
  const signIn = [
    "/login",
    "/de/sign-in/",
    "/api/auth/signin",
    "/users/sign_in",
    "/oauth2/v1",
    "/Login.aspx",
  ];
  const others = ["/authors/1", "/blog/login-tips", "/notes?from=/login", "/"];
  const found = [...signIn, ...others].filter((path) =>
    isSignInPage(new URL(path, "https://app.test")),
  );
  expect(found).toEqual(signIn);
});

test("a redirect's address may hold a semicolon", () => {
  vi.stubGlobal("location", { href: "https://app.test/note" });
  expect(redirectOf({ digest: "NEXT_REDIRECT;push;/a?b=1;2;307;" }).href).toBe(
    "https://app.test/a?b=1;2",
  );
  expect(redirectOf(new Error("NEXT_REDIRECT"))).toBeUndefined();
});

const redirected = (url) =>
  Object.defineProperties(new Response(""), { redirected: { value: true }, url: { value: url } });

test.each([
  [true, true],
  [{ success: true }, true],
  [{ ok: true, error: null }, true],
  [{ status: "success" }, true],
  [new Response("", { status: 201 }), true],
  [redirected("https://app.test/notes"), true],
  [{ data: { success: true } }, true],
  [false, false],
  [new Error("No"), false],
  [{ success: false }, false],
  [{ ok: false }, false],
  [{ status: "error" }, false],
  [{ serverError: "No" }, false],
  [{ validationErrors: { name: { _errors: ["Short"] } } }, false],
  [{ fieldErrors: { name: ["Short"] } }, false],
  [{ success: true, error: "Partly" }, false],
  [{ data: { ok: false } }, false],
  [{ ok: true, data: { success: false } }, false],
  [new Response("", { status: 500 }), false],
  [redirected("https://app.test/login"), false],
  [undefined, undefined],
  ["Saved", undefined],
  [{ message: "Done" }, undefined],
  [{ id: 7, status: "draft" }, undefined],
  [{ data: { id: 7, status: "error" } }, undefined],
  [{ validationErrors: { _errors: [] }, serverError: undefined }, undefined],
])("the result %o says %s", (result, verdict) => {
  expect(readResult(result)).toBe(verdict);
});

test("an app's own reader replaces ours, and one that throws has found no success", () => {
  expect(readWith(({ code }) => code === 0, { code: 0, error: "none" })).toBe(true);
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(readWith(({ code }) => code === 0, undefined)).toBe(false);
  expect(report).toHaveBeenCalledOnce();
});
