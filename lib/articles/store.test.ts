import { expect, onTestFinished, test, vi } from "vitest";
import { describeFailure } from "./failure";
import { digestOf } from "./fields";
import { loadFilters } from "./filters";
import { listArticles } from "./listing";
import {
  bringBack,
  findArticle,
  findDeleted,
  missingIds,
  removeArticle,
  storeArticle,
  storeChanges,
} from "./store";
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

test("one creation key makes one article, and overwrites nobody", async () => {
  const db = await testDatabase();
  const create = (title) => storeArticle(db, { creationKey: "same-key" }, content(title));
  expect(await Promise.all([create("One"), create("One")])).toEqual([saved(1, 1), saved(1, 1)]);
  await storeArticle(db, { id: 1, version: 1 }, content("Theirs"));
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

test("changes to two fields at once are both stored, and an untidy third stays as it is", async () => {
  const db = await testDatabase();
  await storeArticle(db, { creationKey: "some-key" }, { ...content("Old"), body: "a\r\nb" });
  const change = (name, from, to) =>
    storeChanges(db, { id: 1 }, { [name]: { from: digestOf(from), to } });
  await Promise.all([change("title", "Old", " New "), change("tags", "a", "A, b")]);
  expect(await findArticle(db, 1)).toMatchObject({
    title: "New",
    tags: ["a", "b"],
    body: "a\r\nb",
  });
  expect(await change("title", "Old", "Late")).toMatchObject({ theirs: { title: "New" } });
});

test("a deleted article is out of sight, and Undo brings it back as it was, however often", async () => {
  const db = await testDatabase();
  await storeArticle(db, { creationKey: "some-key" }, content("Tides"));
  const article = await findArticle(db, 1);
  const search = () => listArticles(db, loadFilters("q=tides"));
  for (let round = 0; round < 2; round++) {
    expect(await Promise.all([removeArticle(db, 1), removeArticle(db, 1)])).toEqual([
      article,
      article,
    ]);
    expect(await search()).toMatchObject({ total: 0, tags: [] });
    expect(await missingIds(db, [1])).toEqual([1]);
    expect(await storeChanges(db, { id: 1 }, {})).toEqual({ kind: "deleted" });
    expect(await findDeleted(db, 1)).toEqual(article);

    expect(await Promise.all([bringBack(db, 1), bringBack(db, 1)])).toEqual([article, article]);
    expect(await search()).toMatchObject({ articles: [article], tags: ["a"] });
    expect(await missingIds(db, [1, 2])).toEqual([2]);
  }
});

test("a late try to make an article undoes no Delete, and makes no second one after Undo", async () => {
  const db = await testDatabase();
  const create = () =>
    storeChanges(db, { creationKey: "some-key" }, { title: { from: digestOf(""), to: "Hung" } });
  await create();
  await removeArticle(db, 1);
  expect(await create()).toEqual({ kind: "deleted" });
  await bringBack(db, 1);
  expect(await create()).toMatchObject({ kind: "saved", id: 1 });
});

test("a deleted article is kept for 30 days, and leaves the database with the next write", async () => {
  const db = await testDatabase(1);
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  await removeArticle(db, 1);
  vi.setSystemTime(Date.now() + 30 * 86_400_000);
  expect(await findDeleted(db, 1)).toBeDefined();
  vi.setSystemTime(Date.now() + 1);
  expect(await bringBack(db, 1)).toBeUndefined();
  await storeArticle(db, { creationKey: "some-key" }, content("Later"));
  expect((await db.execute("SELECT * FROM deleted_articles")).rows).toEqual([]);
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
