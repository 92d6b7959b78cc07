import { JSDOM } from "jsdom";
import { afterEach, expect, test, vi } from "vitest";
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

afterEach(() => vi.unstubAllGlobals());

const url = (path) => new URL(path, "https://app.test");

test.each([
  ["/login", true],
  ["/de/sign-in/", true],
  ["/api/auth/signin", true],
  ["/users/sign_in", true],
  ["/oauth2/v1", true],
  ["/pt-BR/auth", true],
  ["/sso/start", true],
  ["/Login.aspx", true],
  ["https://id.test/realms/a/protocol/openid-connect/auth", true],
  ["https://id.test/o/oauth2/v2/auth", true],
  ["/settings/sso", false],
  ["/settings/login", false],
  ["/teams/7/auth/providers", false],
  ["/authors/1", false],
  ["/blog/login-tips", false],
  ["/notes?from=/login", false],
  ["/", false],
])("%s is one of the usual sign-in pages: %s", (path, expected) => {
  expect(isSignInPage(url(path))).toBe(expected);
});

test.each([
  ["/", "/shop?next=/notes", true],
  ["/", "/shop/de/", true],
  ["/", "/shop/de-CH", true],
  ["/", "/", true],
  ["/", "/shop/notes", false],
  ["/", "/shop/me", false],
  ["/", "/shopping", false],
  ["/", "/shop/login", false],
  ["/", "https://pay.test/", false],
  ["https://id.test", "https://id.test/?app=1", true],
  ["/anmelden", "/shop/fr/anmelden/", true],
  ["/anmelden", "/shop/kurs-anmelden", false],
  [(to) => to.searchParams.has("expired"), "/shop/notes?expired", true],
  [undefined, "/shop/auth", true],
])("under /shop in Swiss German, signInPage %s matches %s: %s", (signInPage, path, expected) => {
  const { window } = new JSDOM(
    '<html lang="de-CH"><script src="/shop/_next/static/a.js"></script>',
  );
  vi.stubGlobal("document", window.document);
  vi.stubGlobal("location", url("/shop/de/notes/1"));
  expect(isSignInPage(url(path), signInPage)).toBe(expected);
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
  [[null, { name: "Error", message: "No", code: "ERROR" }], false],
  [[{ defined: false, code: "CONFLICT", status: 409, message: "No" }, undefined], false],
  [[new Error("No"), undefined, false, false], false],
  [[{ success: false }, null], false],
  [[null, { success: true }], true],
  [{ data: { error: "No" } }, false],
  [{ issues: [{ message: "Short", path: ["name"] }] }, false],
  [{ formErrors: ["No"], fieldErrors: {} }, false],
  [{ errors: [], properties: { name: { errors: ["Short"] } } }, false],
  [{ success: true, issues: [{ message: "A link is dead" }] }, true],
  [{ success: true, data: { title: "A" } }, true],
  [[{ message: "Saved" }, null], undefined],
  [[null, { id: 7, code: "SALE", message: "10% off" }], undefined],
  [[null, "note-7"], undefined],
  [[null, undefined], undefined],
  [[{ code: "A", message: "One" }], undefined],
  [
    [
      { code: "A", message: "One" },
      { code: "B", message: "Two" },
    ],
    undefined,
  ],
  [{ data: { id: 7, error: "The last run failed" } }, undefined],
  [{ issues: [] }, undefined],
  [{ name: "Tracker", issues: [{ id: 1, message: "It crashes" }] }, undefined],
  [{ formErrors: [], fieldErrors: {} }, undefined],
  [undefined, undefined],
  ["Saved", undefined],
  [{ message: "Done" }, undefined],
  [{ id: 7, status: "draft" }, undefined],
  [{ id: 7, status: "error" }, undefined],
  [{ id: 7, error: "Someone else has changed it" }, false],
  [{ status: 422, body: {} }, false],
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
