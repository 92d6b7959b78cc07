import type { Client, InStatement, InValue, ResultSet, Row } from "@libsql/client";
import type { Article, ArticleContent, Status } from "./article";
import { sameFields, toFields } from "./fields";
import type { SaveTarget } from "./schema";
import { fold, indexText } from "./search-terms";

export type StoreResult =
  | { kind: "saved"; id: number; version: number }
  | { kind: "conflict"; theirs: Article }
  | { kind: "deleted" };

export function toArticle(row: Row): Article {
  return {
    id: Number(row.id),
    version: Number(row.version),
    // Null if a server of the release before added the row while the two ran side by side.
    createdAt: Number(row.created_at ?? row.updated_at),
    updatedAt: Number(row.updated_at),
    title: String(row.title),
    body: String(row.body),
    status: row.status as Status,
    tags: JSON.parse(String(row.tags)),
  };
}

function columns(content: ArticleContent, now: number): Record<string, InValue> {
  const { title, body, status, tags } = content;
  return { title, sortTitle: fold(title), body, status, tags: JSON.stringify(tags), now };
}

/** Indexes the row that the statement before it wrote, if it wrote one. */
export function indexStatement(content: ArticleContent, id: number | null): InStatement {
  return {
    sql: `INSERT OR REPLACE INTO search (rowid, terms)
          SELECT coalesce(?, last_insert_rowid()), ? WHERE changes() = 1`,
    args: [id === null ? null : BigInt(id), indexText(content)],
  };
}

/** Adds an article, unless its creation key has made one already. Run them as one batch. */
export function insertStatements(
  content: ArticleContent,
  creationKey: string | null,
  now: number,
  createdAt: number = now,
): InStatement[] {
  return [
    {
      sql: `INSERT INTO articles
              (creation_key, created_at, updated_at, status, tags, title, sort_title, body)
            VALUES (:creationKey, :createdAt, :now, :status, :tags, :title, :sortTitle, :body)
            ON CONFLICT (creation_key) DO NOTHING`,
      args: { ...columns(content, now), creationKey, createdAt },
    },
    indexStatement(content, null),
  ];
}

function updateStatements(content: ArticleContent, id: number, version: number): InStatement[] {
  return [
    {
      sql: `UPDATE articles
            SET version = version + 1, updated_at = :now, status = :status, tags = :tags,
                title = :title, sort_title = :sortTitle, body = :body
            WHERE id = :id AND version = :version
              AND (status, tags, title, body) <> (:status, :tags, :title, :body)`,
      args: { ...columns(content, Date.now()), id, version },
    },
    indexStatement(content, id),
  ];
}

/** Runs the statements as one transaction. */
async function write(db: Client, statements: InStatement[]): Promise<ResultSet[]> {
  try {
    return await db.batch(statements, "write");
  } catch (error) {
    // The embedded driver leaves a statement that met a lock unfinished, and until that is garbage
    // collected its connection cannot commit.
    if (db.protocol === "file") db.reconnect();
    throw error;
  }
}

function selectById(id: number): InStatement {
  return { sql: "SELECT * FROM articles WHERE id = ?", args: [id] };
}

export async function findArticle(db: Client, id: number): Promise<Article | undefined> {
  const { rows } = await db.execute(selectById(id));
  return rows.map(toArticle)[0];
}

export async function hasArticle(db: Client, id: number): Promise<boolean> {
  const { rows } = await db.execute({ sql: "SELECT 1 FROM articles WHERE id = ?", args: [id] });
  return rows.length > 0;
}

/**
 * Stores content unless someone else has changed the article since `target.version`.
 * Repeating a save is harmless, so a client that never got the reply can simply try again.
 */
export async function storeArticle(
  db: Client,
  target: SaveTarget,
  content: ArticleContent,
): Promise<StoreResult> {
  const statements =
    "id" in target
      ? [...updateStatements(content, target.id, target.version), selectById(target.id)]
      : [
          ...insertStatements(content, target.creationKey, Date.now()),
          { sql: "SELECT * FROM articles WHERE creation_key = ?", args: [target.creationKey] },
        ];
  const stored = (await write(db, statements)).at(-1)?.rows.map(toArticle)[0];

  if (!stored) return { kind: "deleted" };
  if (sameFields(toFields(stored), toFields(content))) {
    return { kind: "saved", id: stored.id, version: stored.version };
  }
  // An earlier try made the article, and the writer has typed more since.
  if ("creationKey" in target) return storeArticle(db, { id: stored.id, version: 1 }, content);
  return { kind: "conflict", theirs: stored };
}

export async function removeArticle(db: Client, id: number): Promise<void> {
  await write(db, [{ sql: "DELETE FROM articles WHERE id = ?", args: [id] }]);
}
