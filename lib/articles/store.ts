import type { Client, InStatement, InValue, ResultSet, Row } from "@libsql/client";
import { type Article, type ArticleContent, keptDays, type Status } from "./article";
import { byField, digestOf, type FieldErrors, fieldNames, sameFields, toFields } from "./fields";
import { type Changes, parseContent, type SaveTarget } from "./schema";
import { fold, indexText } from "./search-terms";

type Refused = { kind: "conflict"; theirs: Article } | { kind: "deleted" };

export type StoreResult =
  /** `digest` is of all the fields, as they are stored now. */
  | { kind: "saved"; id: number; digest: string }
  | { kind: "invalid"; errors: FieldErrors }
  | Refused;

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

/** An article that was deleted before this time is gone for good. */
function keptSince(): number {
  return Date.now() - keptDays * 86_400_000;
}

/** Runs the statements as one transaction, and gives the article that the last one reads. */
async function write(db: Client, statements: InStatement[]): Promise<Article | undefined> {
  // With every write, so that it needs no scheduled job.
  const purge = { sql: "DELETE FROM deleted_articles WHERE deleted_at < ?", args: [keptSince()] };
  try {
    return articleIn((await db.batch([purge, ...statements], "write")).at(-1));
  } catch (error) {
    // The embedded driver leaves a statement that met a lock unfinished, and until that is garbage
    // collected its connection cannot commit.
    if (db.protocol === "file") db.reconnect();
    throw error;
  }
}

function articleIn(result: ResultSet | undefined): Article | undefined {
  return result?.rows.map(toArticle)[0];
}

function select(target: SaveTarget): InStatement {
  return "id" in target
    ? { sql: "SELECT * FROM articles WHERE id = ?", args: [target.id] }
    : { sql: "SELECT * FROM articles WHERE creation_key = ?", args: [target.creationKey] };
}

export async function findArticle(db: Client, id: number): Promise<Article | undefined> {
  return articleIn(await db.execute(select({ id })));
}

/** Those of the ids that no article has. */
export async function missingIds(db: Client, ids: number[]): Promise<number[]> {
  const { rows } = await db.execute({
    sql: "SELECT value FROM json_each(?) WHERE value NOT IN (SELECT id FROM articles)",
    args: [JSON.stringify(ids)],
  });
  return rows.map(({ value }) => Number(value));
}

/** Stores a whole article, unless it has changed since `target.version` or its key has made one. */
export async function storeArticle(
  db: Client,
  target: { id: number; version: number } | { creationKey: string },
  content: ArticleContent,
): Promise<{ kind: "saved"; id: number; version: number } | Refused> {
  const statements =
    "id" in target
      ? updateStatements(content, target.id, target.version)
      : insertStatements(content, target.creationKey, Date.now());
  const stored = await write(db, [...statements, select(target)]);

  if (!stored) return { kind: "deleted" };
  if (!sameFields(toFields(stored), toFields(content))) return { kind: "conflict", theirs: stored };
  return { kind: "saved", id: stored.id, version: stored.version };
}

/** Whether the key has made an article that is deleted now. A late try must not make it again. */
async function isSpent(db: Client, { creationKey }: { creationKey: string }): Promise<boolean> {
  const sql = "SELECT 1 FROM deleted_articles WHERE creation_key = ?";
  return (await db.execute(sql, [creationKey])).rows.length > 0;
}

/**
 * Stores the changed fields and no other, unless someone else has changed one of them too.
 * Repeating a save is harmless, so a client that never got the reply can simply try again.
 */
export async function storeChanges(
  db: Client,
  target: SaveTarget,
  changes: Changes,
): Promise<StoreResult> {
  const stored = articleIn(await db.execute(select(target)));
  const over = stored ?? ("creationKey" in target && !(await isSpent(db, target)) && target);
  if (!over) return { kind: "deleted" };

  const names = fieldNames.filter((name) => changes[name]);
  const before = toFields(stored);
  const parsed = parseContent({ ...before, ...byField(names, (name) => changes[name]?.to) });
  if ("errors" in parsed) return { kind: "invalid", errors: parsed.errors };
  const edited = Object.fromEntries(names.map((name) => [name, parsed.content[name]]));
  const content = { ...(stored ?? parsed.content), ...edited };

  const after = toFields(content);
  const isContested = names.some(
    (name) => before[name] !== after[name] && digestOf(before[name]) !== changes[name]?.from,
  );
  if (stored && isContested) return { kind: "conflict", theirs: stored };

  const result = await storeArticle(db, over, content);
  // Another save has come between the reading and the writing.
  if (result.kind !== "saved") return storeChanges(db, target, changes);
  return { kind: "saved", id: result.id, digest: digestOf(...Object.values(after)) };
}

const keptColumns =
  "id, version, creation_key, created_at, updated_at, status, tags, title, sort_title, body";

function selectDeleted(id: number): InStatement {
  return {
    sql: "SELECT * FROM deleted_articles WHERE id = ? AND deleted_at >= ?",
    args: [id, keptSince()],
  };
}

/** Takes an article out of sight for `keptDays`, and then for good. Gives it as it was last. */
export function removeArticle(db: Client, id: number): Promise<Article | undefined> {
  return write(db, [
    {
      sql: `INSERT INTO deleted_articles (deleted_at, ${keptColumns})
            SELECT ?, ${keptColumns} FROM articles WHERE id = ?`,
      args: [Date.now(), id],
    },
    { sql: "DELETE FROM articles WHERE id = ?", args: [id] },
    selectDeleted(id),
  ]);
}

export async function findDeleted(db: Client, id: number): Promise<Article | undefined> {
  return articleIn(await db.execute(selectDeleted(id)));
}

/** Takes a Delete back, and gives the article. None if it is no longer kept. */
export async function bringBack(db: Client, id: number): Promise<Article | undefined> {
  const deleted = await findDeleted(db, id);
  if (!deleted) return findArticle(db, id);
  const row = "FROM deleted_articles WHERE id = ? AND version = ?";
  const args = [id, deleted.version];
  return write(db, [
    { sql: `INSERT INTO articles (${keptColumns}) SELECT ${keptColumns} ${row}`, args },
    indexStatement(deleted, id),
    { sql: `DELETE ${row}`, args },
    select({ id }),
  ]);
}
