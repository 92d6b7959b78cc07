import { describe, expect, test } from "vitest";
import { fieldNames, toFields } from "../fields";
import { parseContent } from "../schema";
import { findArticle, storeArticle } from "../store";
import { testDatabase } from "../test-database";
import { afterRestore, baseFor, toDraftData } from "./progress";
import { baseOf, createSaver } from "./saver";

const first = { title: "Tides", body: "a\nb\nc", status: "draft", tags: "sea" };

/** One stored article, and editors that treat drafts as the form does. */
async function desk(content = first) {
  const db = await testDatabase();
  const store = (target, sent) => storeArticle(db, target, parseContent(sent).content);
  await store({ creationKey: "first-key" }, content);
  const article = () => findArticle(db, 1);
  const stored = async () => toFields(await article());

  async function open(page) {
    page ??= { id: 1, article: await article() };
    const loaded = toFields(page.article);
    const editor = {
      values: loaded,
      progress: { base: page.article && baseOf(page.article), picks: {} },
      type(edits) {
        editor.values = { ...editor.values, ...edits };
        return editor;
      },
      leaveDraft() {
        const edits = Object.entries(editor.values).filter(([name, text]) => text !== loaded[name]);
        const data = toDraftData(editor.progress, editor.values, page);
        return JSON.parse(JSON.stringify({ edits: Object.fromEntries(edits), data }));
      },
      restore({ edits, ...draft }) {
        const values = { ...editor.values, ...edits };
        const changes = fieldNames
          .filter((name) => values[name] !== editor.values[name])
          .map((name) => ({ name }));
        const after = afterRestore(editor.progress, { ...draft, changes }, values, page);
        editor.progress = after.progress;
        return editor.type({ ...values, ...after.missing });
      },
      save: () => createSaver(store)(baseFor(editor.progress, editor.values), editor.values),
    };
    return editor;
  }
  const change = async (edits) => (await open()).type(edits).save();
  return { article, stored, open, change };
}

const releases = {
  "with the base of its edits": (draft) => draft,
  "with the whole base, as earlier releases wrote it": (draft) => ({
    ...draft,
    data: { base: { target: { id: 1, version: 1 }, fields: first }, picks: {} },
  }),
};

describe.each(Object.entries(releases))("an older draft %s", (_, asWritten) => {
  async function restoredOver(edits, theirs) {
    const { open, change, stored } = await desk();
    const draft = asWritten((await open()).type(edits).leaveDraft());
    await change(theirs);
    return { editor: (await open()).restore(draft), open, change, stored };
  }

  test("lets the writer take back what someone else did to the other fields", async () => {
    const theirs = { status: "published", body: "a\nb\nc\nd" };
    const { editor, stored } = await restoredOver({ title: "Mine" }, theirs);
    expect(await editor.type({ status: "draft", body: first.body }).save()).toMatchObject({
      kind: "saved",
      merged: false,
    });
    expect(await stored()).toEqual({ ...first, title: "Mine" });
  });

  test("is merged with their change to the same field, however often it was restored", async () => {
    const { editor, open, change, stored } = await restoredOver(
      { body: "A\nb\nc" },
      { body: "a\nb\nC", tags: "moon" },
    );
    const again = editor.type({ tags: "sea" }).leaveDraft();
    await change({ title: "Theirs" });
    expect(await (await open()).restore(again).save()).toMatchObject({ merged: true });
    expect(await stored()).toEqual({ ...first, title: "Theirs", body: "A\nb\nC" });
  });

  test("is asked about where it overlaps", async () => {
    const { editor } = await restoredOver({ title: "Mine" }, { title: "Theirs" });
    expect(await editor.save()).toMatchObject({ kind: "conflict" });
  });

  test("stores a restored field that the writer then sets to its first value", async () => {
    const { editor, stored } = await restoredOver({ status: "review" }, { status: "published" });
    await editor.type({ status: "draft" }).save();
    expect(await stored()).toEqual(first);
  });
});

test("drafts of three versions each keep their own base, in an editor older than one of them", async () => {
  const { open, change, stored } = await desk();
  const ofBody = (await open()).type({ body: "A\nb\nc" }).leaveDraft();
  await change({ body: "a\nb\nC" });
  const editor = await open();
  await change({ title: "Theirs", status: "review" });
  const ofTitle = (await open()).type({ title: "Theirs, and mine" }).leaveDraft();
  await editor.restore(ofBody).restore(ofTitle).save();
  expect(await stored()).toEqual({
    title: "Theirs, and mine",
    body: "A\nb\nC",
    status: "review",
    tags: "sea",
  });
});

test("a title's draft holds no body", async () => {
  const { open } = await desk({ ...first, body: "long ".repeat(50_000) });
  expect((await open()).type({ title: "Tides!" }).leaveDraft().data).toEqual({
    base: { target: { id: 1, version: 1 }, fields: { title: "Tides" } },
    picks: {},
  });
});

test.each([
  ["only a version", undefined],
  ["a damaged base", { base: { target: null, fields: { title: "", body: 1 } } }],
])("a draft with %s is merged only while that version is the loaded one", async (_, data) => {
  const { open, change } = await desk();
  const draft = { edits: { title: "Mine" }, version: 1, data };
  const early = (await open()).restore(draft);
  await change({ body: "Theirs" });
  expect(await (await open()).restore(draft).save()).toMatchObject({
    kind: "conflict",
    common: undefined,
  });
  expect(await early.save()).toMatchObject({ kind: "saved", merged: true });
});

test("a draft's picks come back, but for damaged ones", async () => {
  const picks = { a: "both", b: { typed: "Ours" } };
  const data = { picks: { ...picks, c: "neither", d: null } };
  const editor = await (await desk()).open();
  expect(editor.restore({ version: 1, data }).progress.picks).toEqual(picks);
});

test("a new article's draft goes on with the article that it made, and empties none of it", async () => {
  const { open, article, stored } = await desk();
  const progress = { base: baseOf(await article()), picks: {} };
  const edits = { title: "Tides, and more" };
  const data = toDraftData(progress, { ...first, ...edits }, {});
  await (await open({})).restore({ edits, data }).save();
  expect(await stored()).toEqual({ ...first, ...edits });
});

test("a new article's draft keeps its creation key", async () => {
  const base = { target: { creationKey: "some-key" } };
  const editor = await (await desk()).open({});
  expect(editor.restore({ data: { base } }).progress.base).toEqual(base);
});

test("a deleted article's draft starts a new one, under the old title", async () => {
  const { open } = await desk();
  const draft = (await open()).type({ body: "Mine" }).leaveDraft();
  const editor = (await open({ id: 1 })).restore(draft);
  expect(editor.values).toMatchObject({ title: "Tides", body: "Mine" });
  expect(editor.progress.base).toBeUndefined();
});
