// Merging runs in the browser, where the writer settles overlaps too. The server only ever stores
// a text over the version that it names, so it needs no earlier texts and cannot be held up.
import type { Article } from "../article";
import { type ArticleFields, cleanFields, sameFields, toFields } from "../fields";
import type { SaveTarget } from "../schema";
import type { StoreResult } from "../store";
import { mergeArticle, passagesOf, settle } from "./article";

/** What the text in an editor began from. Without `fields`, nothing can be merged into it. */
export interface Base {
  target: SaveTarget;
  fields?: ArticleFields;
}

export interface Saved {
  kind: "saved";
  id: number;
  /** Whether someone else's changes were stored along with the writer's. */
  merged: boolean;
  /** The base for further edits of the text that was given. */
  base: Base;
}

export interface Conflict {
  kind: "conflict";
  theirs: Article;
  /** The text that both began from, if it is known. */
  common: ArticleFields | undefined;
}

type Refusal = { kind: "invalid" | "failed" };

export type Saver<Refused> = (
  base: Base,
  typed: ArticleFields,
) => Promise<Saved | Conflict | { kind: "deleted" } | Refused>;

export function baseOf(article: Article): Base {
  return { target: { id: article.id, version: article.version }, fields: toFields(article) };
}

function mergeUnaided(
  base: ArticleFields,
  mine: ArticleFields,
  theirs: ArticleFields,
): ArticleFields | undefined {
  const merge = mergeArticle({ base, mine, theirs });
  return merge && passagesOf(merge).length === 0 ? settle(merge, () => []) : undefined;
}

/** Makes one editor's save, which merges in what others have stored unless it overlaps. */
export function createSaver<Refused extends Refusal>(
  send: (target: SaveTarget, fields: ArticleFields) => Promise<StoreResult | Refused>,
): Saver<Refused> {
  // A save that failed may have been stored all the same. It must not pass for someone else's.
  let unanswered: { mine: ArticleFields; sent: ArticleFields }[] = [];

  return async (base, typed) => {
    const mine = cleanFields(typed);
    let { target, fields: common } = base;
    let sent = mine;

    // A further round means that another writer's save went through, so this ends when they do.
    for (;;) {
      const reply = await send(target, sent);
      if (reply.kind === "failed") unanswered.push({ mine, sent });
      if (reply.kind === "saved") {
        unanswered = [];
        const { id, version } = reply;
        const merged = !sameFields(sent, mine);
        // The editor's text lacks what was merged in. Naming an earlier version has it merged again.
        const next = { id, version: merged ? version - 1 : version };
        return { kind: "saved", id, merged, base: { target: next, fields: mine } };
      }
      if (reply.kind !== "conflict") return reply;

      const theirs = toFields(reply.theirs);
      common = unanswered.findLast((tried) => sameFields(tried.sent, theirs))?.mine ?? common;
      const both = common && mergeUnaided(common, mine, theirs);
      if (!both) return { kind: "conflict", theirs: reply.theirs, common };
      target = baseOf(reply.theirs).target;
      sent = both;
    }
  };
}
