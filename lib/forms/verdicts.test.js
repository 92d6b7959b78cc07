import { expect, test } from "vitest";
import { saysSaved, verdictOf } from "./verdicts";

const failed = { source: "throw", kind: "crashed" };
const save = (evidence) => ({ by: "app", running: 0, signs: [], ...evidence });

test.each([
  ["nothing", {}, undefined],
  ["a word", { word: "markSaved" }, "confirmed"],
  ["the first sign", { hasWorked: true }, "likely"],
  ["a second sign", { signs: ["navigation"] }, "likely"],
  ["two second signs", { signs: ["emptied", "navigation"] }, "likely"],
  ["both signs", { hasWorked: true, signs: ["removed"] }, "confirmed"],
  ["the first sign and a refresh", { hasWorked: true, signs: ["refresh"] }, "likely"],
  [
    "both signs, while more work runs",
    { hasWorked: true, signs: ["removed"], running: 1 },
    "likely",
  ],
  ["a throw and both signs", { failed, hasWorked: true, signs: ["removed"] }, "failed"],
  [
    "a library's submit that a redirect has ended",
    { workFailed: { source: "validation" }, signs: ["redirect"] },
    "likely",
  ],
  ["failed work and a sign", { workFailed: failed, signs: ["emptied"] }, "failed"],
  ["failed work and the handler's word", { workFailed: failed, word: "result" }, "confirmed"],
  ["a failed request that is being tried again", { requestFailed: failed, running: 1 }, undefined],
  [
    "a request that has worked at the second try",
    { requestFailed: failed, hasWorked: true },
    "likely",
  ],
])("%s gives %j: %s", (_, evidence, verdict) => {
  expect(verdictOf(save(evidence))).toBe(verdict);
});

test("of likely saves, only a plain action's is called saved", () => {
  const likely = { verdict: "likely", signs: ["return"] };
  expect([saysSaved(save({ ...likely, by: "form" })), saysSaved(save(likely))]).toEqual([
    true,
    false,
  ]);
});
