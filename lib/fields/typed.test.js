import { expect, test } from "vitest";
import { includesValues, sameValues, toValues } from "./typed";

const fields = (values) =>
  new Map(Object.entries(values).map(([name, texts]) => [name, [texts].flat()]));

test.each([
  [{ a: "007" }, { a: "" }, { a: "007" }],
  [{ a: "1.5" }, { a: 0 }, { a: 1.5 }],
  [{ a: "many" }, { a: 2 }, { a: 2 }],
  [{ a: "on" }, { a: false }, { a: true }],
  [{ a: [] }, { a: true }, { a: false }],
  [{ a: "false" }, { a: true }, { a: false }],
  [{ a: ["0", "1"] }, { a: false }, { a: true }],
  [{ a: "[1]" }, { a: [] }, { a: ["[1]"] }],
  [{ a: [] }, { a: ["x"] }, { a: [] }],
  [{ "a[]": ["2", "8"] }, { a: [0] }, { a: [2, 8] }],
  [{ a: "2026-01-02" }, { a: new Date(0) }, { a: new Date("2026-01-02") }],
  [{ a: '{"type":"doc"}' }, { a: {} }, { a: { type: "doc" } }],
  [{ a: "" }, { a: null }, { a: null }],
  [{ added: "x" }, { id: 7 }, { id: 7, added: "x" }],
  [{ "a.b": "1" }, { "a.b": 0 }, { "a.b": 1 }],
  [{ "a.city": "Oslo" }, { a: { id: 1, city: "" } }, { a: { id: 1, city: "Oslo" } }],
  [
    { "rows[10].n": "3", "rows[0].n": "1", "rows[1].n": [] },
    { rows: [{ id: 5, n: 0 }] },
    { rows: [{ id: 5, n: 1 }, { n: 3 }] },
  ],
  [{ "rows.0.n": [] }, { rows: [{ n: 0 }] }, { rows: [] }],
])("the fields %j with the defaults %j give %j", (texts, defaults, values) => {
  expect(toValues(fields(texts), defaults)).toEqual(values);
});

test("a list that the form sends as JSON comes back as a list", () => {
  const saved = fields({ tags: '["a"]' });
  expect(toValues(fields({ tags: '["a","b"]' }), { tags: ["a"] }, saved)).toEqual({
    tags: ["a", "b"],
  });
});

test("a field's name cannot reach a prototype, or make a huge list", () => {
  const texts = fields({ "a.__proto__.x": "1", "rows.4000000000": "last" });
  const values = toValues(texts, { a: {}, rows: [] });
  expect([{}.x, values.a.x, values.rows]).toEqual([undefined, undefined, ["last"]]);
});

test("values that differ only in their line ends are the same", () => {
  expect(sameValues({ a: "x\r\ny", b: new Date(1) }, { a: "x\ny", b: new Date(1) })).toBe(true);
  expect(sameValues({ a: ["x"] }, { a: ["x", "y"] })).toBe(false);
});

test("a form shows a record if it has its values, whatever other fields it has", () => {
  expect(includesValues({ a: "x", password: "" }, { a: "x" })).toBe(true);
  expect(includesValues({ a: ["x", "y"] }, { a: ["x"] })).toBe(false);
});
