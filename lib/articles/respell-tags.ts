import type { Client, InStatement } from "@libsql/client";
import { splitTags } from "./fields";
import { findArticle, indexStatement } from "./store";

/** A migration's writes that give stored tags the spelling that `cleanTag` gives typed ones. */
export async function respellTags(client: Client): Promise<InStatement[]> {
  const names = (await client.execute("SELECT name FROM tags")).rows.map(({ name }) => `${name}`);
  const outdated = names.filter((name) => splitTags(name)[0] !== name);
  if (outdated.length === 0) return [];

  const { rows } = await client.execute({
    sql: `SELECT DISTINCT articles.id FROM articles, json_each(articles.tags) AS tag
          WHERE tag.value IN (SELECT value FROM json_each(?))`,
    args: [JSON.stringify(outdated)],
  });
  const writes: InStatement[] = [];
  for (const { id } of rows) {
    // One at a time, as a libSQL server limits the size of a reply.
    const article = await findArticle(client, Number(id));
    if (!article) continue;
    const tags = splitTags(article.tags.join());
    writes.push(
      // The version stays, so that open editors and drafts meet no conflict.
      {
        sql: "UPDATE articles SET tags = ? WHERE id = ? AND version = ?",
        args: [JSON.stringify(tags), article.id, article.version],
      },
      indexStatement({ ...article, tags }, article.id),
    );
  }
  return writes;
}
