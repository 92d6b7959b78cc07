import { createElement, lazy } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { declaredValues, withTexts } from "./plain-nodes";

const Widget = ({ defaultValue, defaultChecked }) => JSON.stringify(defaultValue ?? defaultChecked);
const widget = (props) => createElement(Widget, props);
/** As React hands over a Server Component's node that was sent in a later chunk. */
// biome-ignore lint/suspicious/noThenProperty: a promise could not be resolved this early
const sentLater = (node) => lazy(() => ({ then: (resolve) => resolve({ default: node }) }));

const nodes = [
  createElement("p", null, sentLater(widget({ name: "stars", defaultValue: 1 }))),
  widget({ name: "on", defaultChecked: false }),
  widget({ name: "rows", defaultValue: [1] }),
];

test("the defaults of plain nodes are found, and a node that is still loading is passed over", () => {
  const loading = lazy(() => new Promise(() => {}));
  expect(declaredValues([...nodes, loading])).toEqual({ stars: 1, on: false, rows: [1] });
});

test("named components get a draft as their default, with that default's type", () => {
  const restored = withTexts(nodes, { stars: "4", on: ["on"], rows: ["2", "3"] }, {});
  expect(renderToStaticMarkup(restored)).toBe("<p>4</p>true[2,3]");
});
