import { describe, expect, test } from "vitest";
import { attribute } from "./authors";

const fields = (values) => new Map(Object.entries(values));
const saved = { title: "Saved", body: "", kind: "a" };
/** The user has typed into the body. */
const before = { ...saved, body: "Mine" };

function after(changes, cause, from = before) {
  const readings = {
    saved: fields(saved),
    before: fields(from),
    now: fields({ ...from, ...changes }),
  };
  const found = attribute({ ...readings, typed: new Set(["body"]) }, cause);
  const kept = found.overwritten.length === 0 ? "" : found.byPress ? "quietly" : "offered";
  const next = Object.fromEntries(found.adopt?.(readings.saved) ?? readings.saved);
  return { edits: found.edits, kept, saved: next };
}

const [typing, look, press] = [{ act: "typing" }, { act: "look" }, { act: "press" }];
const outside = { act: "press", isOutside: true };
const record = { title: "Newer", body: "" };

describe("a change", () => {
  test.each([
    ["by a key", { body: "" }, typing, ["body"], ""],
    ["by a key's effect", { body: "Mine!", title: "Slug" }, typing, ["title", "body"], ""],
    ["by a choice's effect", { kind: "b", body: "" }, { act: "choice" }, ["body", "kind"], ""],
    ["by Tab, of an edited field", { body: "MINE." }, look, ["body"], ""],
    ["by Tab, of another", { title: "SAVED" }, look, [], ""],
    ["by a button that empties typed text", { body: "" }, press, ["body"], "quietly"],
    ["by a button that moves it", { body: "", title: "Saved, Mine" }, press, ["title", "body"], ""],
    ["by a button outside", { title: "Template" }, outside, ["title"], ""],
    ["by a button outside, of typed text", { body: "Template" }, outside, ["body"], "offered"],
    ["by a Cancel outside", { body: "" }, outside, [], "quietly"],
    ["by a button outside that loads a record", record, outside, [], "offered"],
    ["long after a press", { title: "Uploaded" }, { isLate: true }, ["title"], ""],
    [
      "long after a press, that adds to typed text",
      { body: "Mine ![x]" },
      { isLate: true },
      ["body"],
      "",
    ],
    ["long after a press, by a record", record, { isLate: true }, [], "offered"],
    ["by the app, of another field", { title: "Newer" }, {}, [], ""],
    ["by the app, of typed text", { body: "Theirs" }, {}, [], "offered"],
    ["by a reset", { body: "Mine, too" }, { isReset: true }, [], "offered"],
    ["of a token", { body: "" }, { ...press, authorOf: () => "app" }, [], ""],
  ])("%s", (_, changes, cause, edits, kept) => {
    expect(after(changes, cause)).toMatchObject({ edits, kept });
  });
});

describe("a long text that the app replaces", () => {
  const text = "The tide is high in the morning.";
  test.each([
    ["typed words that it had already", `${text} The tide is in.`, `${text} Bring boots.`, true],
    ["a deleted word", "The tide is high in morning.", `${text} Bring boots.`, true],
    ["a typed emoji", `${text} 🌊`, `${text} Bring boots.`, true],
    [
      "typed words, now formatted",
      `${text} The tide is in.`,
      `<p>${text}</p>The tide is in.`,
      false,
    ],
    ["a deleted word, and an upload", "The tide is high.", "The tide ![x] is high.", false],
  ])("%s", (_, typed, next, isOverwritten) => {
    const [saved, before, now] = [text, typed, next].map((body) => fields({ body }));
    const { overwritten } = attribute({ saved, before, now, typed: new Set(["body"]) }, {});
    expect(overwritten).toEqual(isOverwritten ? ["body"] : []);
  });

  test("does not stand in for a typed title, whose words it had all along", () => {
    const [saved, before, now] = [
      { title: "", body: text },
      { title: "The tide", body: text },
      { title: "Theirs", body: `${text} Bring boots.` },
    ].map(fields);
    const { overwritten } = attribute({ saved, before, now, typed: new Set(["title"]) }, {});
    expect(overwritten).toEqual(["title"]);
  });
});

test("rows that the app sorts keep their text, also where one's words are in another", () => {
  const [saved, before, now] = [
    { a: "Oslo west", b: "" },
    { a: "Oslo west", b: "Oslo" },
    { a: "Oslo", b: "Bergen" },
  ].map(fields);
  expect(attribute({ saved, before, now, typed: new Set(["b"]) }, {}).overwritten).toEqual([]);
});

test("the app's change moves what is saved, and leaves the edits beside it unsaved", () => {
  expect(after({ title: "Newer" }, {}).saved).toEqual({ ...saved, title: "Newer" });
  expect(after({ body: "<p>Mine</p>" }, {})).toMatchObject({ kept: "", saved });

  const from = { ...saved, address: { town: "Oslo", zip: "" } };
  const found = after({ address: { town: "Oslo", zip: "0150" } }, {}, from);
  expect(found).toMatchObject({ kept: "", saved: { ...saved, address: { zip: "0150" } } });
  expect(found.saved.address.town).toBeUndefined();
});

test("rows that the user moves are an edit, and those that the app moves are not", () => {
  const [rows, moved] = [fields({ a: "1", b: "2" }), fields({ b: "2", a: "1" })];
  const readings = { saved: rows, before: rows, now: moved, typed: new Set() };
  expect(attribute(readings, press).hasMoved).toBe(true);
  expect([...attribute(readings, {}).adopt(rows).keys()]).toEqual(["b", "a"]);
});
