import { expect, test } from "vitest";
import { estimate, pairedChange } from "./statistics.mjs";

test("an estimate is the mean of the rounds' medians, with Student's interval", () => {
  // Medians 2, 4 and 6: the standard error is 2 / √3, and t is 4.3.
  const { value, low, high } = estimate([[1, 2, 90], [3, 5], [6]]);
  expect(value).toBe(4);
  expect([low, high]).toEqual([expect.closeTo(-0.965), expect.closeTo(8.965)]);
});

test("pairing finds a change of 3% on a machine whose pace varies tenfold", () => {
  const baseline = [
    [10, 100, 30],
    [70, 20, 10],
  ];
  const slower = baseline.map((times) => times.map((time) => time * 1.03));
  const three = expect.closeTo(3);
  expect(pairedChange(slower, baseline)).toEqual({ value: three, low: three, high: three });
});
