import { expect, test } from "vitest";
import { describeFailure } from "./failure";
import { findArticle, removeArticle, storeArticle } from "./store";
import { testDatabase, testDatabaseUrl } from "./test-database";

const content = (title) => ({ title, body: "Text", status: "draft", tags: ["a"] });
const saved = (id, version) => ({ kind: "saved", id, version });

test("a save raises the version, and repeating it changes nothing", async () => {
  const db = await testDatabase(1);
  for (const version of [1, 1, 2]) {
    expect(await storeArticle(db, { id: 1, version }, content("New"))).toEqual(saved(1, 2));
  }
});

test("of two saves on one version, the second gets the first one's text", async () => {
  const db = await testDatabase(1);
  const results = await Promise.all(
    ["First", "Second"].map((title) => storeArticle(db, { id: 1, version: 1 }, content(title))),
  );
  expect(results).toMatchObject([saved(1, 2), { kind: "conflict", theirs: content("First") }]);
});

test("one creation key makes one article, with the latest text, and overwrites nobody", async () => {
  const db = await testDatabase();
  const create = (title) => storeArticle(db, { creationKey: "same-key" }, content(title));
  expect(await Promise.all([create("One"), create("One")])).toEqual([saved(1, 1), saved(1, 1)]);
  expect(await create("One, and more")).toEqual(saved(1, 2));
  await storeArticle(db, { id: 1, version: 2 }, content("Theirs"));
  expect(await create("Late")).toMatchObject({ kind: "conflict", theirs: { title: "Theirs" } });
});

test("a deleted article says so, and its id is never used again", async () => {
  const db = await testDatabase(1);
  await removeArticle(db, 1);
  expect(await storeArticle(db, { creationKey: "next-key" }, content("Next"))).toEqual(saved(2, 1));
  expect(await storeArticle(db, { id: 1, version: 1 }, content("Late"))).toEqual({
    kind: "deleted",
  });
});

test("a locked database can be read, names its lock, and takes the save afterwards", async () => {
  const url = testDatabaseUrl();
  const [db, other] = [await testDatabase(1, url), await testDatabase(1, url)];
  const save = () => storeArticle(db, { id: 1, version: 1 }, content("After"));
  const lock = await other.transaction("write");
  expect(await save().catch(describeFailure)).toBe("The database is locked by another task.");
  expect(await findArticle(db, 1)).toMatchObject({ version: 1 });
  await lock.rollback();
  expect(await save()).toEqual(saved(1, 2));
  expect(await findArticle(other, 1)).toMatchObject({ title: "After" });
});

test("another failure's path and SQL are not shown", () => {
  expect(describeFailure(new Error("cannot open /srv/secret.db"))).not.toContain("secret");
});
