// @vitest-environment jsdom
import { expect, test } from "vitest";
import { beforeOverwrite } from "./lost-key";

const fields = (values) => new Map(Object.entries(values));
const saved = { title: "Saved", tags: [], note: { text: "" } };

/** The user turns `earlier` into `text`, and the input then shows `shown`. */
function kept([name, earlier, text, shown], before, now) {
  const element = Object.assign(document.createElement("input"), { name, value: shown });
  const readings = {
    saved: fields(saved),
    before: fields({ ...saved, ...before }),
    now: fields({ ...saved, ...now }),
  };
  const found = beforeOverwrite({ element, text, earlier }, readings);
  return found && Object.fromEntries(found);
}

test.each([
  [
    "a paste",
    ["title", "Saved", "A long paste", "Saved"],
    {},
    { tags: ["new"] },
    { title: "A long paste" },
  ],
  [
    "a key",
    ["title", "A long tex", "A long text", "Saved"],
    { title: "A long tex" },
    {},
    { title: "A long text" },
  ],
  [
    "a key with no name",
    ["", "Long tex", "Long text", ""],
    { note: { text: "Long tex" } },
    {},
    { note: { text: "Long text" } },
  ],
])("%s that a record overwrites is kept", (_, input, before, now, edit) => {
  expect(kept(input, before, now)).toEqual({ ...saved, ...edit });
});

test.each([
  ["a refusal", ["title", "Saved", "Much too long", "Saved"], {}, {}],
  ["a filter", ["title", "Saved", "Room 12", "12"], {}, { title: "12" }],
  [
    "a new tag",
    ["title", "river", "river,", ""],
    { title: "river" },
    { title: "", tags: ["river"] },
  ],
  ["a widget's own input", ["", "", "Pasted code", ""], {}, { title: "Saved, with code" }],
])("%s is no record", (_, input, before, now) => {
  expect(kept(input, before, now)).toBeUndefined();
});
