import { createHash } from "node:crypto";
import { cpSync } from "node:fs";
import { createClient } from "@libsql/client";
import { expect, test } from "vitest";
import { loadFilters } from "./filters";
import { listArticles } from "./listing";
import { migrate, migrations } from "./migrations";
import { openDatabase } from "./open-database";
import { bringBack, findArticle, removeArticle, storeArticle } from "./store";
import { testDatabase, testDatabaseUrl } from "./test-database";

const column = async (db, sql) => (await db.execute(sql)).rows.map((row) => row[0]);
const versions = (db) => column(db, "SELECT version FROM migrations");
const known = migrations.map(({ version }) => version);
const next = (...statements) => [...migrations, { version: known.length + 1, statements }];
const noSeed = () => expect.unreachable("A database in use must not be filled again.");

test("migrations are numbered from 1, and a released one never changes", () => {
  expect(known).toEqual(known.map((_, index) => index + 1));
  const digests = migrations.map(({ statements }) =>
    createHash("sha256").update(statements.join().replace(/\s/g, "")).digest("hex").slice(0, 12),
  );
  expect(digests).toEqual(["39231e7e10a3", "29c1fb5b490c", "2a7bed497312"]);
});

test("a new database is made, migrated and filled once, even by two servers together", async () => {
  const url = testDatabaseUrl();
  const [db] = await Promise.all([testDatabase(3, url), testDatabase(3, url)]);
  expect(await versions(db)).toEqual(known);
  expect(await column(db, "SELECT id FROM articles")).toHaveLength(3);

  for (const id of [1, 2, 3]) await removeArticle(db, id);
  expect(await column(await testDatabase(3, url), "SELECT id FROM articles")).toEqual([]);
});

test("a file that the first release wrote opens whole, with its tags in today's spelling", async () => {
  const url = testDatabaseUrl();
  cpSync(new URL("released/version-1.db", import.meta.url), new URL(url));
  const old = createClient({ url });
  const unchanged =
    "SELECT id, version, creation_key, updated_at, status, title, body FROM articles";
  const before = (await old.execute(unchanged)).rows;
  old.close();

  const [db] = await Promise.all([testDatabase(3, url), testDatabase(3, url)]);
  expect(await versions(db)).toEqual(known);
  expect(before).toHaveLength(10);
  expect((await db.execute(unchanged)).rows).toEqual(before);

  const list = (query) => listArticles(db, loadFilters(query));
  const { articles, tags } = await list("sort=oldest");
  expect(tags.filter((tag) => !/^[a-z]+$/.test(tag))).toEqual([]);
  expect(articles[0].tags).toEqual(["food", "guide"]);
  const created = articles.map(({ createdAt }) => createdAt);
  expect(created).toEqual(created.toSorted((a, b) => a - b));
  for (const { createdAt, updatedAt } of articles) expect(createdAt).toBeLessThanOrEqual(updatedAt);
  expect(articles[9].createdAt).toBe(articles[9].updatedAt);

  for (const query of ["tag=istanbul", "tag=İstanbul", "tag=i\u0307stanbul", "q=istanbul"]) {
    expect((await list(query)).articles, query).toMatchObject([
      { title: "Bazaar", tags: ["istanbul"] },
      { title: "Ferries at night", tags: ["istanbul", "sea"] },
    ]);
  }
  expect((await list("q=東京 🍞 bosph&status=review")).total).toBe(1);

  // An editor that was open before the release still saves, and a deleted id is not used again.
  const content = { title: "Later", body: "", status: "draft", tags: [] };
  expect(await storeArticle(db, { id: 9, version: 2 }, content)).toMatchObject({ version: 3 });
  expect(await storeArticle(db, { creationKey: "new-key" }, content)).toMatchObject({ id: 12 });
});

test("a file of schema 2 opens whole, and a Delete in it can be undone", async () => {
  const url = testDatabaseUrl();
  cpSync(new URL("released/version-2.db", import.meta.url), new URL(url));
  const old = createClient({ url });
  const before = (await old.execute("SELECT * FROM articles")).rows;
  expect(await versions(old)).toEqual([1, 2]);
  old.close();

  const [db] = await Promise.all([testDatabase(3, url), testDatabase(3, url)]);
  expect(await versions(db)).toEqual(known);
  expect(before).toHaveLength(5);
  expect((await db.execute("SELECT * FROM articles")).rows).toEqual(before);

  const search = async () => (await listArticles(db, loadFilters("q=東京 %23istanbul"))).articles;
  const found = await search();
  expect(found).toMatchObject([{ id: 5, version: 2, title: "Ferries at night" }]);
  await removeArticle(db, 5);
  expect(await search()).toEqual([]);
  await bringBack(db, 5);
  expect(await search()).toEqual(found);

  // Article 6 was deleted before there was anywhere to keep it.
  expect(await bringBack(db, 6)).toBeUndefined();
  expect(await storeArticle(db, { creationKey: "new-key" }, found[0])).toMatchObject({ id: 7 });
});

test("a later migration runs on a database in use, and keeps its articles", async () => {
  const db = await testDatabase(1);
  const before = await findArticle(db, 1);
  await migrate(db, noSeed, next("ALTER TABLE articles ADD COLUMN summary TEXT DEFAULT 'none'"));
  expect(await versions(db)).toEqual([...known, known.length + 1]);
  expect(await column(db, "SELECT summary FROM articles")).toEqual(["none"]);
  expect(await findArticle(db, 1)).toEqual(before);
});

test("a migration that fails changes nothing", async () => {
  const db = await testDatabase(1);
  await expect(migrate(db, noSeed, next("DELETE FROM articles", "NONSENSE"))).rejects.toThrow(
    "NONSENSE",
  );
  expect(await versions(db)).toEqual(known);
  expect(await findArticle(db, 1)).toBeDefined();
});

test("a database from a later release is refused, with both versions named", async () => {
  const db = await testDatabase();
  await migrate(db, noSeed, next());
  await expect(migrate(db, noSeed)).rejects.toThrow(
    `at version ${known.length + 1}, but this code knows only version ${known.length}`,
  );
});

test.each([
  [{ DATABASE_URL: "postgres://localhost/articles" }, 'DATABASE_URL must start with "file:"'],
  [{ DATABASE_URL: "articles.db" }, 'DATABASE_URL must start with "file:"'],
  [{ SAMPLE_ARTICLES: "many" }, 'SAMPLE_ARTICLES must be a whole number, such as 0, but is "many"'],
])("the setting %o is refused by name", async (env, message) => {
  await expect(openDatabase(env)).rejects.toThrow(message);
});
