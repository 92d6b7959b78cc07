import { expect, test } from "vitest";
import { fitsShape, serialise, withPrivateFields } from "./json";

const isSecret = (path) => ["password", "billing.iban", "cards.1.pin"].includes(path);
const file = new File([], "scan.png");
const values = {
  password: "p",
  billing: { iban: "i", password: "a hint" },
  cards: [{ pin: "0" }, { pin: "1" }],
  scans: [file],
};

test("private fields and files are left out, at any depth", () => {
  expect(JSON.parse(serialise(values, isSecret))).toEqual({
    billing: { password: "a hint" },
    cards: [{ pin: "0" }, {}],
  });
});

test("restoring keeps what the form holds in those fields now", () => {
  const stored = { password: "planted", billing: { password: "old" }, cards: [{ pin: "9" }, {}] };
  expect(withPrivateFields(stored, values, isSecret)).toEqual({
    ...values,
    billing: { iban: "i", password: "old" },
    cards: [{ pin: "9" }, { pin: "1" }],
  });
});

test.each([
  [{ a: "x" }, { a: "", added: "" }, true],
  [{ a: "" }, { a: 1 }, true],
  [{ a: null }, { a: 1 }, true],
  [{ a: ["x"] }, { a: [] }, true],
  [{ a: ["x"] }, { a: "" }, false],
  [{ a: "x" }, { a: [] }, false],
  [{ a: "x" }, { a: { b: "" } }, false],
  [{ a: [{ b: {} }] }, { a: [{ b: "" }] }, false],
])("whether %j can stand in for %j is %s", (stored, current, fits) => {
  expect(fitsShape(stored, current)).toBe(fits);
});
