import { expect, test } from "vitest";
import { fieldNames } from "../fields";
import { Origins, readDraftData } from "./origins";

const loaded = { title: "Tides", body: "theirs", status: "published", tags: "sea" };

/** A form that shows `loaded`, and tells its origins what the editor would. */
function open() {
  const origins = new Origins();
  let [saved, values] = [loaded, loaded];
  const form = {
    getValues: () => values,
    getEdits: () =>
      fieldNames
        .filter((name) => values[name] !== saved[name])
        .map((name) => ({ name, base: saved[name] })),
  };
  const editor = {
    base: () => origins.read(form).base,
    type(texts) {
      values = { ...values, ...texts };
      origins.follow(form);
    },
    /** Gives its Undo. */
    restore(texts, base) {
      origins.remember(form);
      const before = values;
      values = { ...values, ...texts };
      origins.restore(Object.keys(texts), texts, base);
      return () => editor.type(before);
    },
    /** Gives the save's good end. */
    startSave() {
      const [sent, { base }] = [values, origins.read(form)];
      return () => {
        saved = sent;
        origins.forget(base);
      };
    },
  };
  return editor;
}

test("a restored edit keeps its draft's base while it is typed on, and no other field does", () => {
  const editor = open();
  editor.restore({ body: "old, edited" }, { title: "Older", body: "old" });
  editor.type({ body: "old, edited again", title: "Mine" });
  expect(editor.base()).toEqual({ ...loaded, body: "old" });
});

test("once the field shows the loaded text again, the next edit begins from that", () => {
  const editor = open();
  editor.restore({ body: "old, edited" }, { body: "old" });
  editor.type({ body: "theirs" });
  editor.type({ body: "theirs, edited" });
  expect(editor.base()).toEqual(loaded);
});

test("an Undo of a Restore brings the earlier text's base back with it", () => {
  const editor = open();
  editor.restore({ body: "old, edited" }, { body: "old" });
  editor.type({ body: "old, edited again" });
  const undo = editor.restore({ body: "newer, edited" }, { body: "newer" });
  expect(editor.base().body).toBe("newer");
  undo();
  editor.type({ body: "old, edited thrice" });
  expect(editor.base().body).toBe("old");
});

test("a save moves the base of what it carried, and not of a draft that was restored meanwhile", () => {
  const editor = open();
  editor.restore({ body: "old, edited" }, { body: "old" });
  const end = editor.startSave();
  editor.type({ body: "old, edited again" });
  editor.restore({ title: "Older, edited" }, { title: "Older" });
  end();
  expect(editor.base()).toEqual({ ...loaded, title: "Older", body: "old, edited" });
});

test("an edit whose draft does not say what it began from has no base", () => {
  const editor = open();
  editor.restore({ body: "edited" }, {});
  expect(Object.keys(editor.base())).toEqual(["title", "status", "tags"]);
});

test.each([
  ["nothing", undefined, { base: {}, picks: {} }],
  [
    "a version and a base",
    { base: { target: { id: 7, version: 2 }, fields: { title: "Tides " } } },
    { base: { target: { id: 7 }, fields: { title: "Tides" } }, picks: {} },
  ],
  [
    "a creation key as its target",
    { base: { target: { creationKey: "some-key" } } },
    { base: {}, creationKey: "some-key", picks: {} },
  ],
  [
    "damage",
    {
      base: { target: null, fields: { title: "Tides", body: 1 } },
      picks: { a: "both", b: { typed: "Ours" }, c: "neither", d: null },
    },
    { base: { fields: { title: "Tides" } }, picks: { a: "both", b: { typed: "Ours" } } },
  ],
])("a draft's data with %s is read", (_, data, read) => {
  expect(readDraftData(data)).toEqual(read);
});
