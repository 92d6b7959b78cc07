import fc from "fast-check";
import { expect, test } from "vitest";
import { limits, toFields } from "./fields";
import { parseContent } from "./schema";
import { findArticle, storeArticle } from "./store";
import { testDatabase } from "./test-database";

const parse = (fields) =>
  parseContent({ title: "Title", body: "", status: "draft", tags: "", ...fields });
const manyTags = (count) => Array.from({ length: count }, (_, index) => `t${index}`).join();

test.each([
  [{ title: " \u00a0\u200b\ufeff" }, { title: "Give the article a title." }],
  [{ title: "😀".repeat(301) }, { title: "The title has 301 characters. The limit is 300." }],
  [{ body: 7 }, { body: "The body must be text." }],
  [{ status: "gone" }, { status: "Choose one of the listed statuses." }],
  [{ tags: manyTags(21) }, { tags: "There are 21 tags. The limit is 20." }],
  [{ tags: "x".repeat(51) }, { tags: "One tag has 51 characters. The limit is 50." }],
])("bad input %# gets a message for its field", (fields, errors) => {
  expect(parse(fields)).toEqual({ errors });
});

test("limits count characters, not bytes or line ends' halves", () => {
  const body = "😀\r\n".repeat(limits.body / 2);
  expect(parse({ title: "😀".repeat(300), body, tags: manyTags(20) }).errors).toBeUndefined();
  expect(parse({ body: `${body}!` }).errors.body).toContain("The limit is 1,000,000.");
});

test("line ends, and what SQLite cannot hold, are all that changes in a body", () => {
  expect(parse({ body: " a\r\nb\rc\0d\ud83d e\u0301 " }).content.body).toBe(
    " a\nb\nc\ufffdd\ufffd e\u0301 ",
  );
});

test.each(["Été, sea", " été ,sea,, ", "e\u0301te\u0301，SEA、sea", "\ufeffété،\u00a0sea\r\n"])(
  "the tags %j are été and sea",
  (tags) => expect(parse({ tags }).content.tags).toEqual(["été", "sea"]),
);

test.each([
  ["İstanbul, istanbul, ISTANBUL, I\u0307stanbul, i\u0307stanbul", ["istanbul"]],
  ["\u200b, \u200d, \u2060\ufe0f, \u00ad, \u3164, \u0007", []],
  ["sea, se\u00ada, \u200esea\u200f, sea\u200b, \u200c sea \u200d, ＳＥＡ", ["sea"]],
  ["low tide, low\u00a0tide, low  tide, low\ttide, low \u200b tide", ["low tide"]],
  [
    "👩\u200d🚀, ❤\ufe0f, می\u200cرود, ılık, ż",
    ["👩\u200d🚀", "❤\ufe0f", "می\u200cرود", "ılık", "ż"],
  ],
])("tags that read the same are one, and an invisible one is none: %j", (tags, stored) => {
  expect(parse({ tags }).content.tags).toEqual(stored);
});

test("any text is read back as it was stored, and saving it again changes nothing", async () => {
  const db = await testDatabase(1);
  const unit = fc.oneof(
    fc.string({ unit: "binary", maxLength: 1 }),
    fc.constantFrom(..."\r\n\0\ufeff\u0301\u0307\u200b\u200dİｶﾞ ,'\"\\", "\ud800"),
  );
  const text = fc.string({ unit });
  await fc.assert(
    fc.asyncProperty(text, text, text, async (title, body, tags) => {
      const { content } = parse({ title: `${title}a`, body, tags });
      await storeArticle(db, await findArticle(db, 1), content);
      const stored = await findArticle(db, 1);
      expect(stored).toMatchObject(content);
      expect(parseContent(toFields(stored))).toEqual({ content });
    }),
    { seed: 1, numRuns: 200 },
  );
});
