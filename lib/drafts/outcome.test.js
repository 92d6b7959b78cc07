import { expect, test, vi } from "vitest";
import { isRefusal, isSignInPage, redirectOf } from "./outcome";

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
