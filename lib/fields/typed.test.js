import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { toTyped } from "./typed";
import { same } from "./values";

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
  expect(toTyped(fields(texts), defaults)).toEqual(values);
});

test("a list that the form sends as JSON comes back as a list", () => {
  const saved = fields({ tags: '["a"]' });
  expect(toTyped(fields({ tags: '["a","b"]' }), { tags: ["a"] }, saved)).toEqual({
    tags: ["a", "b"],
  });
});

test("a field's name cannot reach a prototype, or make a huge list", () => {
  const texts = fields({ "a.__proto__.x": "1", "rows.4000000000": "last" });
  const values = toTyped(texts, { a: {}, rows: [] });
  expect([{}.x, values.a.x, values.rows]).toEqual([undefined, undefined, ["last"]]);
});

test("values that differ only in their line ends are the same", () => {
  expect(same({ a: "x\r\ny", b: new Date(1) }, { a: "x\ny", b: new Date(1) })).toBe(true);
  expect(same({ a: ["x"] }, { a: ["x", "y"] })).toBe(false);
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["joined by commas", ["a", "b"], "a,b", "a,b,c", ["a", "b", "c"]],
  ["joined by another mark", ["a,1", "b"], "a,1|b", "a,1|c", ["a,1", "c"]],
  ["joined, from one item", ["a"], "a", "a|b", ["a", "b"]],
  ["joined, from none", [], "", "a,b", ["a", "b"]],
  ["of numbers", [1, 2], "1,2", "2,30", [2, 30]],
  ["emptied", ["a"], "a", "", []],
  ["with an input for each item", ["a", "b"], ["a", "b"], "1,000", ["1,000"]],
  ["whose only item has a comma", [], "", "Smith, John", ["Smith, John"]],
])("a list %s comes back as a list", (_, saved, shown, edited, list) => {
  expect(toTyped(fields({ a: edited }), { a: saved }, fields({ a: shown }))).toEqual({ a: list });
});

test("a widget's cleared number or date has no value, and a native field's keeps its type", () => {
  const saved = { count: 3, day: new Date(0) };
  const form = [fields({ count: "", day: "" }), saved, fields({ count: "3", day: "1970-01-01" })];
  expect(toTyped(...form)).toStrictEqual({ count: undefined, day: undefined });
  expect(toTyped(...form, () => ({ isNative: true }))).toEqual({ count: 0, day: saved.day });
});

test.each([
  ["America/Los_Angeles", "2027-01-10T20:00Z", "2027-01-10", "2027-01-12", "2027-01-12T20:00Z"],
  ["America/Los_Angeles", "2027-01-11T07:30Z", "2027-01-10", "2027-07-12", "2027-07-13T06:30Z"],
  ["America/Los_Angeles", "2027-01-10T00:00Z", "2027-01-10", "2027-07-12", "2027-07-12T00:00Z"],
  ["America/Los_Angeles", "2027-01-10T20:00Z", "01/10/2027", "02/03/2027", "2027-02-03T20:00Z"],
  ["Europe/London", "2027-01-10T12:00Z", "10/01/2027", "02/03/2027", "2027-03-02T12:00Z"],
  ["Asia/Tokyo", "2027-01-09T15:00Z", "10.01.2027", "12.01.2027", "2027-01-11T15:00Z"],
  ["Asia/Tokyo", "2027-01-10T03:00Z", "2027-01-10T12:00", "2027-01-10T13:00", "2027-01-10T04:00Z"],
  ["Asia/Tokyo", "2027-01-10T03:00Z", "2027-01-10T03:00", "2027-01-10T13:00", "2027-01-10T13:00Z"],
  ["Asia/Tokyo", "1970-01-01T00:00:01Z", "1000", "2000", "1970-01-01T00:00:02Z"],
  ["Asia/Tokyo", "2027-01-10T03:00Z", "2027-01-10", "2027-02-31", "2027-01-10T03:00Z"],
])("in %s, %s shown as %s and edited to %s is %s", (zone, saved, shown, edited, date) => {
  vi.stubEnv("TZ", zone);
  const values = toTyped(fields({ a: edited }), { a: new Date(saved) }, fields({ a: shown }));
  expect(values.a).toEqual(new Date(date));
});

test("a row that has moved is the saved row, with what it has no field for", () => {
  const rows = [1, 2, 3].map((id) => ({ id, text: `Row ${id}` }));
  const form = (...ids) =>
    fields(Object.fromEntries(ids.map((id, at) => [`rows.${at}.text`, `Row ${id}`])));
  const values = toTyped(form(3, 1), { rows }, form(1, 2, 3));
  expect(values.rows.map((row) => rows.indexOf(row))).toEqual([2, 0]);
  expect(toTyped(form(), { rows }, form(1, 2, 3))).toEqual({ rows: [] });
});

test("a row whose panel was never opened stays in its place", () => {
  const values = toTyped(fields({ "tags.1": "x" }), { tags: ["a", "b", "c"] }, fields({}));
  expect(values).toEqual({ tags: ["a", "x", "c"] });
});

const word = fc.stringMatching(/^[a-z]{1,6}$/);
const words = fc.array(word, { maxLength: 4 });
const date = fc.date({ min: new Date("1990"), max: new Date("2090"), noInvalidDate: true });
const localDay = (value) => value.toLocaleDateString("sv");

/** Kinds of widget: their values, and the texts that they send for one. Most lose something. */
const widgets = [
  [fc.string(), (value) => [value.trim()]],
  [fc.nat().map((thousandths) => thousandths / 1000), (value) => [value.toFixed(1)]],
  [fc.boolean(), (value) => (value ? ["on"] : [])],
  [date, (value) => [localDay(value)]],
  [date, (value) => [value.toJSON().slice(0, 10)]],
  [words, (value) => [value.join()]],
  [words, (value) => (value.length > 0 ? value : [""])],
  [fc.array(fc.record({ id: word })), (value) => [JSON.stringify(value)]],
];
const field = fc.oneof(
  ...widgets.map(([value, send]) =>
    fc.record({ send: fc.constant(send), saved: value, edit: fc.option(value, { freq: 2 }) }),
  ),
);
const places = [
  { name: (key) => key, holder: (values) => values },
  { name: (key) => `group.${key}`, holder: (values) => values.group },
  { name: (key) => `rows[0].${key}`, holder: (values) => values.rows[0] },
];

test("Restore gives each edit back, and every other field the very value that it had", () => {
  const zones = fc.constantFrom("America/Los_Angeles", "UTC", "Asia/Kolkata", "Pacific/Auckland");
  const forms = fc.array(fc.tuple(field, fc.constantFrom(...places)), { maxLength: 12 });
  const property = fc.property(zones, forms, (zone, form) => {
    vi.stubEnv("TZ", zone);
    const defaults = { id: {}, group: {}, rows: [{ id: "1" }] };
    const shown = new Map([["rows[0].id", ["1"]]]);
    const edited = new Map(shown);
    for (const [at, [{ send, saved, edit }, { name, holder }]] of form.entries()) {
      holder(defaults)[`f${at}`] = saved;
      shown.set(name(`f${at}`), send(saved));
      edited.set(name(`f${at}`), send(edit ?? saved));
    }

    const values = toTyped(edited, defaults, shown);

    expect(values.id).toBe(defaults.id);
    for (const [at, [{ send, saved, edit }, { holder }]] of form.entries()) {
      const value = holder(values)[`f${at}`];
      if (edit === null) expect(value).toBe(saved);
      else expect(send(value)).toEqual(send(edit));
    }
  });
  fc.assert(property, { seed: 17, numRuns: 2000 });
});
