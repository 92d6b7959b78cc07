import { expect, test } from "vitest";
import { toFields } from "../fields";
import { parseContent } from "../schema";
import { findArticle, storeArticle } from "../store";
import { testDatabase } from "../test-database";
import { baseOf, createSaver } from "./saver";

const fields = (body) => ({ title: "Tides", body, status: "draft", tags: "sea" });

/** One stored article, and writers whose requests pass through `network`. */
async function desk(body) {
  const db = await testDatabase();
  function store(target, sent) {
    const { content, errors } = parseContent(sent);
    return errors ? { kind: "invalid", errors } : storeArticle(db, target, content);
  }
  await store({ creationKey: "first-key" }, fields(body));
  const stored = () => findArticle(db, 1);
  return {
    base: baseOf(await stored()),
    stored,
    change: async (next) => store(await stored(), fields(next)),
    writer: (network = (request) => request()) =>
      createSaver((target, sent) => network(() => store(target, sent))),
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

test("spaces, letter case and line ends that a save would tidy are not changes", async () => {
  const { base, writer, stored } = await desk("a\nb\nc");
  await writer()(base, { ...fields("A\nb\nc"), title: "Spring tides", tags: "" });
  await writer()(base, { ...fields("a\r\nb\r\nC"), title: " Tides ", tags: "SEA," });
  expect(await stored()).toMatchObject({ title: "Spring tides", body: "A\nb\nC", tags: [] });
});

test("an overlap stores nothing, and neither does a base without its text", async () => {
  const { base, writer, stored, change } = await desk("a\nb\nc");
  await change("A\nb\nc");
  const conflict = { kind: "conflict", theirs: await stored() };
  expect(await writer()(base, fields("x\nb\nC"))).toEqual({ ...conflict, common: base.fields });
  expect(await writer()({ target: base.target }, fields("a\nb\nC"))).toEqual(conflict);
  expect(await stored()).toEqual(conflict.theirs);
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
  const first = await save(base, fields("a\nb\nC"));
  await save(first.base, fields("a\nb\nC, and more"));
  expect((await stored()).body).toBe("A\nb\nC, and more");
});

test.each([
  ["the same text", "a\nb\nnew", "A\nb\nnew"],
  ["more text", "a\nb\nnew, and more", "A\nb\nnew, and more"],
  ["the new line taken back", "a\nB", "A\nB"],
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

test("a pick that the server refuses leaves the conflict open, with the reason", async () => {
  const { base, writer } = await desk("a");
  await writer()(base, { ...fields("a"), title: "Theirs" });
  const picks = { [JSON.stringify(["title", ["Mine"], ["Theirs"]])]: { typed: "" } };
  expect(await writer()(base, { ...fields("a"), title: "Mine" }, picks)).toMatchObject({
    kind: "conflict",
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
