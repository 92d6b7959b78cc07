import { expect, test } from "vitest";
import { step } from "./ledger";

const change = (by) => (from, to) => ({
  type: "changed",
  batch: { id: `before ${to}` },
  changes: [{ name: "body", from, to, by }],
});
const [types, acts, late, app] = ["typing", "act", "late", "app"].map(change);
const sent = (save) => ({ type: "sent", save });
const judged = (save, verdict) => ({
  type: "judged",
  save,
  verdict,
  batch: { id: `save ${save}` },
});
const shows = (value) => ({ type: "observed", now: new Map([["body", value]]) });
const found = (value) => ({
  type: "found",
  edits: [
    {
      name: "body",
      value,
      state: "waiting",
      batch: { id: "stored", stored: {} },
      sent: [],
      starts: [],
    },
  ],
});

const after = (...events) =>
  events
    .reduce(step, [])
    .map(({ state, value }) => `${state} ${value}`)
    .sort();

test.each([
  ["more typing replaces it", [types("A", "AB")], ["live AB"]],
  ["typing it away ends it", [types("A", "")], []],
  ["another act leaves a quiet copy", [acts("A", "B")], ["live B", "quiet A"]],
  ["a late change leaves it on offer", [late("A", "B")], ["live B", "waiting A"]],
  ["the app's change leaves it on offer", [app("A", "B")], ["waiting A"]],
  ["it is live again once the form has it", [app("A", "B"), shows("A")], ["live A"]],
  ["a confirmed save ends it", [sent(1), judged(1, "confirmed")], []],
  ["a likely save leaves a quiet copy", [sent(1), judged(1, "likely")], ["quiet A"]],
  ["a failed save leaves it", [sent(1), judged(1, "failed")], ["live A"]],
  [
    "a failure overrules a sign",
    [sent(1), judged(1, "likely"), judged(1, "failed")],
    ["waiting A"],
  ],
  ["a word settles a likely save", [sent(1), judged(1, "likely"), judged(1, "confirmed")], []],
  [
    "typing during its save stays",
    [sent(1), types("A", "AB"), judged(1, "confirmed")],
    ["live AB"],
  ],
  [
    "undoing it during its save is an edit",
    [sent(1), types("A", ""), judged(1, "confirmed")],
    ["live "],
  ],
  [
    "a reset before a failure keeps it",
    [sent(1), app("A", ""), judged(1, "failed")],
    ["waiting A"],
  ],
  ["a reset before a success does not", [sent(1), app("A", ""), judged(1, "confirmed")], []],
  [
    "of two saves, the one that has failed keeps its text",
    [sent(1), types("A", "AB"), sent(2), judged(1, "confirmed"), judged(2, "failed")],
    ["live AB"],
  ],
  [
    "an earlier save that ends last brings nothing back",
    [sent(1), types("A", "AB"), sent(2), judged(2, "confirmed"), judged(1, "likely")],
    [],
  ],
])("once A is typed, %s", (_, events, edits) => {
  expect(after(types("", "A"), ...events)).toEqual(edits);
});

test("what the app changes in a field with no edit is no edit", () => {
  expect(after(app("", "Loaded"))).toEqual([]);
});

test("an earlier visit's edit goes once the record has it", () => {
  expect(after(found("A"), shows(""))).toEqual(["waiting A"]);
  expect(after(found("A"), shows("A"))).toEqual([]);
});

test("an earlier visit's edit goes once the same text is typed and saved", () => {
  expect(after(found("A"), types("", "A"), sent(1), judged(1, "confirmed"))).toEqual([]);
});

test("a restored choice that the form does not hold is on offer again", () => {
  const edits = found("A").edits.map((edit) => ({ ...edit, by: "act", batch: { id: "restored" } }));
  const claimed = { type: "claimed", edits, from: { id: "other" }, now: new Map(), batch: {} };
  expect(after(claimed, shows("A"), late("A", ""))).toEqual(["waiting A"]);
});

test("a save of other text leaves an earlier visit's edit on offer", () => {
  expect(after(found("A"), types("", "B"), sent(1), judged(1, "confirmed"))).toEqual(["waiting A"]);
});
