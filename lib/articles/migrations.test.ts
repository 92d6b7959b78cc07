import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { migrate, migrations } from "./migrations";
import { openDatabase } from "./open-database";
import { findArticle, removeArticle } from "./store";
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
  expect(digests).toEqual(["39231e7e10a3"]);
});

test("a new database is made, migrated and filled once, even by two servers together", async () => {
  const url = testDatabaseUrl();
  const [db] = await Promise.all([testDatabase(3, url), testDatabase(3, url)]);
  expect(await versions(db)).toEqual(known);
  expect(await column(db, "SELECT id FROM articles")).toHaveLength(3);

  for (const id of [1, 2, 3]) await removeArticle(db, id);
  expect(await column(await testDatabase(3, url), "SELECT id FROM articles")).toEqual([]);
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
