import { afterEach, expect, test, vi } from "vitest";
import { diagnoseReply } from "./diagnose-reply";

afterEach(() => vi.unstubAllGlobals());

function formWith(length) {
  const data = new FormData();
  data.set("text", "x".repeat(length));
  return data;
}

test.each([
  [200, 2_000_000, undefined],
  [404, 10, undefined],
  [413, 10, "tooLarge"],
  [500, 1_000_000, undefined],
  [500, 1_050_000, "probablyTooLarge"],
  [502, 10, "unreachable"],
  [503, 10, "unreachable"],
  [504, 10, "unreachable"],
])("a %i for %i characters is %s", async (status, length, problem) => {
  expect(await diagnoseReply({ status, sent: formWith(length) })).toBe(problem);
});

test.each([
  ["redirectedAway", async () => ({ type: "opaqueredirect" })],
  ["unreachable", async () => ({ type: "basic" })],
  ["unreachable", () => Promise.reject(new TypeError("Failed to fetch"))],
])("no reply is %s, by a request that cannot run the action", async (problem, probe) => {
  vi.stubGlobal("location", { href: "https://app.test/note" });
  vi.stubGlobal("fetch", vi.fn(probe));
  expect(await diagnoseReply({ status: 0 })).toBe(problem);
  const [[, { method, headers, body }]] = fetch.mock.calls;
  expect([method, headers, body]).toEqual(["HEAD", undefined, undefined]);
});
