// What an article's draft holds beside its fields. Drafts outlive releases: only add to it.
import type { Article } from "../article";
import { type ArticleFields, fieldNames } from "../fields";
import type { SaveTarget } from "../schema";
import { isPick, type Picks } from "./picks";
import { type Base, baseOf } from "./saver";

export interface Progress {
  /** None until a new article is first saved. */
  base?: Base;
  picks: Picks;
}

function asRecord(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

function readTarget({ id, version, creationKey }: Record<string, unknown>): SaveTarget | undefined {
  if (typeof creationKey === "string") return { creationKey };
  return typeof id === "number" && typeof version === "number" ? { id, version } : undefined;
}

function readFields(fields: Record<string, unknown>): ArticleFields | undefined {
  const isWhole = fieldNames.every((name) => typeof fields[name] === "string");
  return isWhole ? (fields as ArticleFields) : undefined;
}

/**
 * Where a draft left off. `id` is the one in the editor's address, and `article` is what is stored
 * under it. A draft of the first release has only its `version`.
 */
export function readProgress(
  draft: { version?: unknown; data?: unknown },
  id: number | undefined,
  article: Article | undefined,
): Progress {
  const data = asRecord(draft.data);
  const base = asRecord(data.base);
  const target = readTarget(asRecord(base.target)) ?? readTarget({ id, version: draft.version });
  if (!target) return { base: article && baseOf(article), picks: {} };
  // The draft has outlived its article, and becomes a new one.
  if (!article && "id" in target && target.id === id) return { picks: {} };

  const isCurrent =
    article && "id" in target && target.id === id && target.version === article.version;
  const fields =
    readFields(asRecord(base.fields)) ?? (isCurrent ? baseOf(article).fields : undefined);
  const picks = Object.entries(asRecord(data.picks)).filter(([, pick]) => isPick(pick));
  return { base: { target, fields }, picks: Object.fromEntries(picks) as Picks };
}
