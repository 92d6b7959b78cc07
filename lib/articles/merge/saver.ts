// Merging runs in the browser, where the writer settles overlaps too. The server only ever stores
// a text over the version that it names, so it needs no earlier texts and cannot be held up.
import type { Article } from "../article";
import { type ArticleFields, cleanFields, type FieldErrors, sameFields, toFields } from "../fields";
import type { SaveTarget } from "../schema";
import type { StoreResult } from "../store";
import { mergeArticle } from "./article";
import { applyPicks, type Picks } from "./picks";

/** What the text in an editor began from. Without `fields`, nothing can be merged into it. */
export interface Base {
  target: SaveTarget;
  fields?: ArticleFields;
}

export interface Saved {
  kind: "saved";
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
  /** Why the server refused the text that the writer's picks made. */
  mergedErrors?: FieldErrors;
}

export type Outcome = Saved | Conflict | { kind: "deleted" };

/** `picks` settle the overlaps that the writer has been asked about. */
export type Saver<Refused> = (
  base: Base,
  typed: ArticleFields,
  picks?: Picks,
) => Promise<Outcome | Refused>;

export function baseOf(article: Article): Base {
  return { target: { id: article.id, version: article.version }, fields: toFields(article) };
}

/** Makes one editor's save, which merges in what others have stored unless it overlaps. */
export function createSaver<
  Refused extends { kind: "invalid"; errors: FieldErrors } | { kind: "failed" },
>(
  send: (target: SaveTarget, fields: ArticleFields) => Promise<StoreResult | Refused>,
): Saver<Refused> {
  // A save that failed may have been stored all the same. It must not pass for someone else's.
  let unanswered: { mine: ArticleFields; sent: ArticleFields }[] = [];

  return async (base, typed, picks = {}) => {
    const mine = cleanFields(typed);
    let { target, fields: common } = base;
    let sent = mine;
    let conflict: Conflict | undefined;

    // A further round means that another writer's save went through, so this ends when they do.
    for (;;) {
      // Noted first, as `send` may throw.
      unanswered.push({ mine, sent });
      const reply = await send(target, sent);
      if (reply.kind !== "failed") unanswered.pop();
      if (reply.kind === "saved") {
        unanswered = [];
        const { id, version } = reply;
        const merged = !sameFields(sent, mine);
        // The editor's text lacks what was merged in. Naming an earlier version has it merged again.
        const next = { id, version: merged ? version - 1 : version };
        return { kind: "saved", merged, base: { target: next, fields: mine } };
      }
      // The form's own text has passed in the first round, so the fault is in what was picked.
      if (reply.kind === "invalid" && conflict) return { ...conflict, mergedErrors: reply.errors };
      if (reply.kind !== "conflict") return reply;

      const theirs = toFields(reply.theirs);
      const own = unanswered.findLast((tried) => sameFields(tried.sent, theirs));
      common = own?.mine ?? common;
      const merge = common && mergeArticle({ base: common, mine, theirs });
      // The writer's own earlier try has the picks in it already.
      const both = merge && applyPicks(merge, own ? {} : picks);
      conflict = { kind: "conflict", theirs: reply.theirs, common };
      if (!both) return conflict;
      target = baseOf(reply.theirs).target;
      sent = cleanFields(both);
    }
  };
}
