import type { Client } from "@libsql/client";
import type { Article } from "./article";
import { type Filters, pageSize, type Sort, searchLimit } from "./filters";
import { matchExpression } from "./search-terms";
import { toArticle } from "./store";

/** Counting stops this far past the start of the page, so that its cost does not grow. */
const countAhead = 1000;
const tagChoices = 200;

export interface Listing {
  /** The filters in effect: on the last page if past the end. */
  filters: Filters;
  /** Each `body` is only its beginning. */
  articles: Article[];
  total: number;
  /** Whether there are more matches than `total`. */
  hasMore: boolean;
  /** The most used tags and the chosen one, by name. */
  tags: string[];
  /** Whether no article at all has the chosen tag. */
  isTagUnused: boolean;
}

const orders: Record<Sort, string> = {
  newest: "id DESC",
  oldest: "id",
  updated: "updated_at DESC, id DESC",
  title: "sort_title, id",
};

async function listTags(db: Client, chosen: string | null): Promise<string[]> {
  const { rows } = await db.execute({
    sql: `SELECT name FROM (SELECT name FROM tags ORDER BY uses DESC, name LIMIT ?)
          UNION SELECT name FROM tags WHERE name = ? ORDER BY name`,
    args: [tagChoices, chosen],
  });
  return rows.map((row) => String(row.name));
}

const matches = "SELECT rowid AS id FROM search WHERE search MATCH :match";

async function countUpTo(db: Client, match: string, limit: number): Promise<number> {
  const { rows } = await db.execute({
    sql: `SELECT count(*) AS total FROM (${match ? matches : "SELECT id FROM articles"} LIMIT :limit)`,
    args: { limit, ...(match && { match }) },
  });
  return Number(rows[0]?.total);
}

/** The ids that match, in order. No plan here reads an article that is not on the page. */
function orderedIds(match: string, sort: Sort, hasMore: boolean): string {
  const order = `ORDER BY ${orders[sort]}`;
  if (!match) return `SELECT id FROM articles ${order}`;
  // The full-text index is itself in id order.
  if (sort === "newest" || sort === "oldest") return `${matches} ${order}`;
  // Sort a few matches. For many, the `+` makes SQLite walk the sort's index until the page is full.
  return `SELECT id FROM articles WHERE ${hasMore ? "+" : ""}id IN (${matches}) ${order}`;
}

export async function listArticles(db: Client, wanted: Filters): Promise<Listing> {
  const { tag } = wanted;
  const tags = await listTags(db, tag);
  const isTagUnused = tag !== null && !tags.includes(tag);
  if (isTagUnused) {
    const filters = { ...wanted, page: 1 };
    return { filters, articles: [], total: 0, hasMore: false, tags: [tag, ...tags], isTagUnused };
  }
  const match = matchExpression(wanted.q.slice(0, searchLimit), wanted.status, tag);

  const ceiling = (wanted.page - 1) * pageSize + countAhead;
  const counted = await countUpTo(db, match, ceiling + 1);
  const hasMore = counted > ceiling;
  const total = Math.min(counted, ceiling);
  const page = Math.max(1, Math.min(wanted.page, Math.ceil(total / pageSize)));

  const { rows } = await db.execute({
    sql: `SELECT id, version, created_at, updated_at, status, tags, title,
            substr(body, 1, 200) AS body
          FROM articles
          WHERE id IN (${orderedIds(match, wanted.sort, hasMore)} LIMIT :pageSize OFFSET :offset)
          ORDER BY ${orders[wanted.sort]}`,
    args: { pageSize, offset: (page - 1) * pageSize, ...(match && { match }) },
  });
  return {
    filters: { ...wanted, page },
    articles: rows.map(toArticle),
    total,
    hasMore,
    tags,
    isTagUnused,
  };
}
