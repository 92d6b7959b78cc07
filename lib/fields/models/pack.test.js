import fc from "fast-check";
import { expect, test } from "vitest";
import { packValues, unpackValues } from "./pack";

const none = () => false;

/** What `current` becomes with the stored edits that led from `saved` to `values`. */
function restored(values, saved, current = saved, secrets = none) {
  const stored = JSON.parse(JSON.stringify(packValues(values, saved, secrets)));
  return unpackValues(stored, current, secrets);
}

// With one kind of blank only, as going from one to another is no edit.
const leaf = fc.oneof(
  fc.string({ unit: "grapheme", minLength: 1, maxLength: 5 }),
  fc.integer(),
  fc.constantFrom(null, true, Number.POSITIVE_INFINITY, 7n),
  fc.date({ noInvalidDate: true }),
);
const value = fc.oneof(
  leaf,
  fc.array(leaf, { minLength: 1, maxLength: 3 }),
  fc.array(fc.record({ at: leaf }), { minLength: 1, maxLength: 3 }),
  fc.record({ from: leaf, to: leaf }),
  fc.array(fc.integer(), { minLength: 1, maxLength: 3 }).map((items) => new Set(items)),
);
const shape = { title: value, day: value, rows: value, other: value };

test("edited values come back with their types, and the others are the record's very own", () => {
  const edits = fc.record(shape, { requiredKeys: [] });
  const property = fc.property(fc.record(shape), edits, (saved, edited) => {
    const { values } = restored({ ...saved, ...edited }, saved);
    expect(values).toEqual({ ...saved, ...edited });
    for (const name of Object.keys(saved)) {
      if (!(name in edited)) expect(values[name]).toBe(saved[name]);
    }
  });
  fc.assert(property, { seed: 17, numRuns: 1000 });
});

test("a draft leaves alone what somebody else has changed since", () => {
  const saved = { title: "Old", address: { town: "Oslo", street: "Old" } };
  const typed = { ...saved, address: { ...saved.address, town: "Bergen" } };
  const current = { title: "New", address: { town: "Oslo", street: "New" } };
  expect(restored(typed, saved, current).values).toEqual({
    title: "New",
    address: { town: "Bergen", street: "New" },
  });
});

test("secrets and files are not stored, and a restore keeps those that the form has", () => {
  const saved = { name: "", card: { number: "", holder: "" }, scan: null };
  const typed = { name: "A", card: { number: "4242", holder: "B" }, scan: new File([], "a.png") };
  const secrets = (path) => path === "card.number";
  const packed = packValues(typed, saved, secrets);
  expect(packed.values).toEqual({ name: "A", card: { holder: "B" } });
  expect(packed).toMatchObject({ files: ["a.png"], secrets: ["card.number"] });

  const current = { ...saved, card: { number: "5555", holder: "" } };
  expect(restored(typed, saved, current, secrets).values).toEqual({
    name: "A",
    card: { number: "5555", holder: "B" },
    scan: null,
  });
});

test("an instance of another class is given for copying, as JSON cannot stand for it", () => {
  const saved = { site: new URL("https://old.test/"), title: "" };
  const { values, unfit } = restored({ site: new URL("https://new.test/"), title: "A" }, saved);
  expect(values).toEqual({ site: saved.site, title: "A" });
  expect(unfit).toEqual({ site: ["https://new.test/"] });
});
