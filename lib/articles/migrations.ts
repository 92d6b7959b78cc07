import type { Client, InStatement } from "@libsql/client";
import { respellTags } from "./respell-tags";

const countTags = `
  INSERT INTO tags (name, uses) SELECT value, 1 FROM json_each(new.tags) WHERE true
    ON CONFLICT (name) DO UPDATE SET uses = uses + 1;`;
const uncountTags = `
  UPDATE tags SET uses = uses - 1 WHERE name IN (SELECT value FROM json_each(old.tags));
  DELETE FROM tags WHERE uses = 0 AND name IN (SELECT value FROM json_each(old.tags));`;

export interface Migration {
  version: number;
  statements: string[];
  /** For what SQL cannot work out. Reads the database as it was, and its writes run last. */
  rewrite?: (client: Client) => Promise<InStatement[]>;
}

/** Append only: databases in use have already run the earlier ones. */
export const migrations: Migration[] = [
  {
    version: 1,
    statements: [
      // AUTOINCREMENT: an open editor or a draft must never meet another article under its id.
      // The body comes last, so that reading the other columns does not page through it.
      `CREATE TABLE articles (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        version INTEGER NOT NULL DEFAULT 1,
        creation_key TEXT UNIQUE,
        updated_at INTEGER NOT NULL,
        status TEXT NOT NULL,
        tags TEXT NOT NULL,
        title TEXT NOT NULL,
        sort_title TEXT NOT NULL,
        body TEXT NOT NULL
      ) STRICT`,
      "CREATE INDEX articles_by_update ON articles (updated_at)",
      "CREATE INDEX articles_by_title ON articles (sort_title)",
      // A prefix without its own index makes FTS5 gather all matches before it gives the first.
      `CREATE VIRTUAL TABLE search USING fts5 (
        terms, content = '', contentless_delete = 1, tokenize = 'ascii',
        prefix = '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16'
      )`,
      "CREATE TABLE tags (name TEXT PRIMARY KEY, uses INTEGER NOT NULL) STRICT, WITHOUT ROWID",
      `CREATE TRIGGER article_added AFTER INSERT ON articles BEGIN ${countTags} END`,
      `CREATE TRIGGER article_retagged AFTER UPDATE OF tags ON articles BEGIN
        ${uncountTags} ${countTags}
      END`,
      `CREATE TRIGGER article_deleted AFTER DELETE ON articles BEGIN
        ${uncountTags}
        DELETE FROM search WHERE rowid = old.id;
      END`,
    ],
  },
  {
    version: 2,
    statements: [
      "ALTER TABLE articles ADD COLUMN created_at INTEGER",
      // The best that is known: no later than its own last change, or that of any newer article.
      `UPDATE articles SET created_at = known.earliest
        FROM (SELECT id, min(updated_at) OVER (ORDER BY id DESC) AS earliest FROM articles) AS known
        WHERE known.id = articles.id`,
    ],
    rewrite: respellTags,
  },
  {
    version: 3,
    statements: [
      // A table of its own, so that no query of `articles` can show a deleted one by mistake.
      `CREATE TABLE deleted_articles (
        id INTEGER PRIMARY KEY,
        deleted_at INTEGER NOT NULL,
        version INTEGER NOT NULL,
        creation_key TEXT,
        created_at INTEGER,
        updated_at INTEGER NOT NULL,
        status TEXT NOT NULL,
        tags TEXT NOT NULL,
        title TEXT NOT NULL,
        sort_title TEXT NOT NULL,
        body TEXT NOT NULL
      ) STRICT`,
      "CREATE INDEX deleted_articles_by_age ON deleted_articles (deleted_at)",
      "CREATE INDEX deleted_articles_by_key ON deleted_articles (creation_key)",
    ],
  },
];

async function versionOf(client: Client): Promise<number> {
  const { rows } = await client.execute("SELECT max(version) AS version FROM migrations");
  return Number(rows[0]?.version ?? 0);
}

/** Brings a database up to date in one transaction, which also fills a new one with `seed()`. */
export async function migrate(
  client: Client,
  seed: () => InStatement[],
  known: Migration[] = migrations,
): Promise<void> {
  // A table, as hosted databases do not let clients set `PRAGMA user_version`.
  await client.execute("CREATE TABLE IF NOT EXISTS migrations (version INTEGER PRIMARY KEY)");
  const current = await versionOf(client);
  const latest = known.at(-1)?.version ?? 0;
  if (current > latest) {
    throw new Error(
      `The database is at version ${current}, but this code knows only version ${latest}. Run the newer code, or point DATABASE_URL at another database.`,
    );
  }
  if (current === latest) return;

  const pending: InStatement[][] = [];
  for (const { version, statements, rewrite } of known.filter((one) => one.version > current)) {
    const record = { sql: "INSERT INTO migrations (version) VALUES (?)", args: [version] };
    // A new database has no tables to read yet, and nothing to rewrite.
    const rewrites = rewrite && current > 0 ? await rewrite(client) : [];
    pending.push([record, ...statements, ...rewrites]);
  }
  try {
    await client.batch([...pending.flat(), ...(current === 0 ? seed() : [])], "write");
  } catch (error) {
    // Of two servers that start together, one loses at the first INSERT and has nothing to do.
    if ((await versionOf(client)) !== latest) throw error;
  }
}
