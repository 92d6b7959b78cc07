import { expect, test } from "vitest";
import { cleanFields, toFields } from "../fields";
import { findArticle, storeArticle, storeChanges } from "../store";
import { testDatabase } from "../test-database";
import { createSaver } from "./saver";

const fields = (body) => ({ title: "Tides", body, status: "draft", tags: "sea" });

/** One stored article, and writers whose requests pass through `network`. */
async function desk(body) {
  const db = await testDatabase();
  const content = { ...fields(body), tags: ["sea"] };
  await storeArticle(db, { creationKey: "first-key" }, content);
  const stored = () => findArticle(db, 1);
  return {
    db,
    base: fields(body),
    stored,
    change: async (next) => storeArticle(db, await stored(), { ...content, body: next }),
    writer(network = (request) => request(), to = { id: 1 }) {
      const save = createSaver((target, changes) =>
        network(() => storeChanges(db, target, changes), changes),
      );
      return (base, mine, picks) => save(to, { base, mine: cleanFields(mine) }, picks);
    },
  };
}

function losingFirstSavedReply() {
  let lost = false;
  return async (request) => {
    const reply = await request();
    if (lost || reply.kind !== "saved") return reply;
    lost = true;
    return { kind: "failed" };
  };
}

test("one save stores both writers' changes, and says so", async () => {
  const { base, writer, stored } = await desk("a\nb\nc");
  expect(await writer()(base, fields("A\nb\nc"))).toMatchObject({ kind: "saved", merged: false });
  expect(await writer()(base, fields("a\nb\nC"))).toMatchObject({ kind: "saved", merged: true });
  expect(await stored()).toMatchObject({ body: "A\nb\nC", version: 3 });
});

test("only edited fields are sent, so a change to another field costs no second request", async () => {
  const { base, writer, stored, change } = await desk("a");
  await change("theirs");
  const sent = [];
  const save = writer((request, changes) => sent.push(Object.keys(changes)) && request());
  expect(await save(base, { ...base, title: "Mine" })).toMatchObject({ merged: true });
  expect(sent).toEqual([["title"]]);
  expect(await stored()).toMatchObject({ title: "Mine", body: "theirs" });
});

test("spaces, letter case and line ends that a save would tidy are not changes", async () => {
  const { base, writer, stored } = await desk("a\nb\nc");
  await writer()(base, { ...fields("A\nb\nc"), title: "Spring tides", tags: "" });
  await writer()(base, { ...fields("a\r\nb\r\nC"), title: " Tides ", tags: "SEA," });
  expect(await stored()).toMatchObject({ title: "Spring tides", body: "A\nb\nC", tags: [] });
});

test("an overlap stores nothing, and neither does a base without its text", async () => {
  const { base, writer, stored, change } = await desk("a\nb\nc");
  await change("A\nb\nc");
  const conflict = { kind: "conflict", id: 1, theirs: fields("A\nb\nc") };
  expect(await writer()(base, fields("x\nb\nC"))).toEqual(conflict);
  expect(await writer()({}, fields("a\nb\nC"))).toEqual(conflict);
  expect(toFields(await stored())).toEqual(conflict.theirs);
});

test("a third save that lands during the merge is merged too", async () => {
  const { base, writer, stored, change } = await desk("a\nb\nc");
  const landing = ["A\nb\nc", "A\nB\nc"];
  const save = writer(async (request) => {
    if (landing.length > 0) await change(landing.shift());
    return request();
  });
  await save(base, fields("a\nb\nC"));
  expect((await stored()).body).toBe("A\nB\nC");
});

test("typing on after a merged save does not undo what was merged in", async () => {
  const { base, writer, stored, change } = await desk("a\nb\nc");
  const save = writer();
  await change("A\nb\nc");
  await save(base, fields("a\nb\nC"));
  await save(fields("a\nb\nC"), fields("a\nb\nC, and more"));
  expect((await stored()).body).toBe("A\nb\nC, and more");
});

test.each([
  ["the same text", "a\nb\nnew", "A\nb\nnew"],
  ["more text", "a\nb\nnew, and more", "A\nb\nnew, and more"],
  ["the new line taken back", "a\nB", "A\nB"],
  ["the whole edit taken back", "a\nb", "A\nb"],
])("after a merged save's reply is lost, saving %s is no conflict", async (_, second, body) => {
  const { base, writer, stored, change } = await desk("a\nb");
  const save = writer(losingFirstSavedReply());
  await change("A\nb");
  expect(await save(base, fields("a\nb\nnew"))).toEqual({ kind: "failed" });
  expect(await save(base, fields(second))).toMatchObject({ kind: "saved" });
  expect((await stored()).body).toBe(body);
});

test("a pick settles its overlap once, also if the request then throws after being stored", async () => {
  const { base, writer, stored, change } = await desk("a\nb");
  await change("theirs\nb");
  const picks = { [JSON.stringify(["body", ["mine"], ["theirs"]])]: { typed: "ours" } };
  const lossy = losingFirstSavedReply();
  const save = writer(async (request) => {
    const reply = await lossy(request);
    if (reply.kind === "failed") throw new TypeError("Failed to fetch");
    return reply;
  });
  await expect(save(base, fields("mine\nb"), picks)).rejects.toThrow("Failed to fetch");
  expect(await save(base, fields("mine\nb"), picks)).toMatchObject({ kind: "saved" });
  expect(await stored()).toMatchObject({ body: "ours\nb", version: 3 });
});

test("a pick that is changed after a lost reply is the one that is stored", async () => {
  const { base, writer, stored, change } = await desk("a\nb");
  await change("theirs\nb");
  const key = JSON.stringify(["body", ["mine"], ["theirs"]]);
  const save = writer(losingFirstSavedReply());
  await save(base, fields("mine\nb"), { [key]: "both" });
  await save(base, fields("mine\nb"), { [key]: "theirs" });
  expect((await stored()).body).toBe("theirs\nb");
});

test.each([
  ["takes the place of the writer's own", ["mine"], "a\nours\nc"],
  ["whose place is gone goes to the end", ["other"], "a\nmine\nc\nours"],
])("with nothing to merge, a typed passage %s", async (_, lines, body) => {
  const { base, writer, stored } = await desk("a\nb\nc");
  const picks = { [JSON.stringify(["body", lines, ["theirs"]])]: { typed: "ours" } };
  await writer()(base, fields("a\nmine\nc"), picks);
  expect((await stored()).body).toBe(body);
});

test("a new article's second try makes no other, and another tab's overwrites nothing", async () => {
  const { db, writer } = await desk("");
  const target = { creationKey: "second-key" };
  const save = writer(losingFirstSavedReply(), target);
  await save(toFields(), fields("sent"));
  expect(await save(toFields(), fields("sent, and more"))).toMatchObject({ kind: "saved", id: 2 });
  expect(await writer(undefined, target)(toFields(), fields("other"))).toMatchObject({
    kind: "conflict",
  });
  expect((await findArticle(db, 2)).body).toBe("sent, and more");
});

test("a pick that the server refuses is told from a fault in the form's own text", async () => {
  const { base, writer } = await desk("a");
  await writer()(base, { ...fields("a"), title: "Theirs" });
  const picks = { [JSON.stringify(["title", ["Mine"], ["Theirs"]])]: { typed: "" } };
  expect(await writer()(base, { ...fields("a"), title: "Mine" }, picks)).toMatchObject({
    kind: "invalidMerge",
    mergedErrors: { title: "Give the article a title." },
  });
  expect(await writer()(base, { ...fields("a"), title: "" })).toMatchObject({ kind: "invalid" });
});

test("twenty writers at once each keep their line", async () => {
  const lines = Array.from({ length: 20 }, (_, index) => `line ${index}`);
  const { base, writer, stored } = await desk(lines.join("\n"));
  await Promise.all(
    lines.map((line, index) => writer()(base, fields(lines.with(index, `${line}!`).join("\n")))),
  );
  expect(toFields(await stored())).toEqual(fields(`${lines.join("!\n")}!`));
});
