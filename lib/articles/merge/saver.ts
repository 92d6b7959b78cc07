// The one rule: a save sends only the fields that the writer has edited, each with the text that the
// edit began from. The server stores a field only over that text. If it has another, the two are
// merged here in the browser, where the writer settles overlaps too.
import {
  type ArticleFields,
  byField,
  cleanFields,
  digestOf,
  type FieldErrors,
  type FieldName,
  fieldNames,
  toFields,
} from "../fields";
import type { Changes, SaveTarget } from "../schema";
import type { StoreResult } from "../store";
import { type Merge, mergeArticle } from "./article";
import { applyPicks, type Picks, withTyped } from "./picks";

/** The form's text, tidied. A field that is not edited is its own base. */
export interface Edits {
  mine: ArticleFields;
  /** What each field began from. An old draft may not say. */
  base: Partial<ArticleFields>;
}

export type Outcome =
  /** `merged`: the stored article is not the form's, as it has someone else's changes too. */
  | { kind: "saved"; id: number; merged: boolean }
  | { kind: "conflict"; id: number; theirs: ArticleFields }
  | { kind: "deleted" }
  | { kind: "invalid"; errors: FieldErrors }
  /** The fault is not in the form's fields, but in what was picked or typed for a passage. */
  | { kind: "invalidMerge"; mergedErrors: FieldErrors };

export type Saver<Failure> = (
  target: SaveTarget,
  edits: Edits,
  picks?: Picks,
) => Promise<Outcome | Failure>;

/** None if the two cannot be merged, as when an edit's base is not known. */
export function mergeEdits({ mine, base }: Edits, theirs: ArticleFields): Merge | undefined {
  const isBlind = fieldNames.some((name) => !(name in base) && mine[name] !== theirs[name]);
  return isBlind ? undefined : mergeArticle({ base: { ...theirs, ...base }, mine, theirs });
}

/** One field of a request with no reply, which may have been stored all the same. */
interface Try {
  target: string;
  name: FieldName;
  sent: string;
  /** The text that it was to replace. */
  over: string | undefined;
}

/** What others have stored. The writer's own try must not pass for theirs, so it is taken out. */
function withoutOwn(stored: ArticleFields, tries: Try[], { base }: Edits): ArticleFields {
  const theirs = { ...stored };
  for (const { name, sent, over = sent } of tries) {
    if (sent === stored[name] && sent !== base[name]) theirs[name] = over;
  }
  return theirs;
}

/** Makes one editor's save, which merges in what others have stored unless it overlaps. */
export function createSaver<Failure extends { kind: "failed" }>(
  send: (target: SaveTarget, changes: Changes) => Promise<StoreResult | Failure>,
): Saver<Failure> {
  let unanswered: Try[] = [];

  return async (target, edits, picks = {}) => {
    const key = JSON.stringify(target);
    const tries = unanswered.filter((tried) => tried.target === key);
    const own = cleanFields(withTyped(edits.mine, picks));
    let [text, stored, theirs] = [own, edits.base, edits.base];

    // A further round means that another writer's save went through, so this ends when they do.
    for (;;) {
      // An edit that was taken back after a try may have to be taken back on the server too.
      const names = fieldNames.filter(
        (name) => text[name] !== stored[name] || tries.some((tried) => tried.name === name),
      );
      const change = (name: FieldName) => ({
        from: stored[name] === undefined ? "unknown" : digestOf(stored[name]),
        to: text[name],
      });
      // Noted first, as `send` may throw.
      const earlier = unanswered;
      unanswered = [
        ...earlier,
        ...names.map((name) => ({ target: key, name, sent: text[name], over: theirs[name] })),
      ];
      const reply = await send(target, byField(names, change));
      if (reply.kind !== "failed") unanswered = reply.kind === "saved" ? [] : earlier;

      if (reply.kind === "saved") {
        const merged = reply.digest !== digestOf(...Object.values(own));
        return { kind: "saved", id: reply.id, merged };
      }
      if (reply.kind === "invalid") {
        const isOwn = (name: FieldName) => reply.errors[name] && text[name] === edits.mine[name];
        return fieldNames.some(isOwn)
          ? reply
          : { kind: "invalidMerge", mergedErrors: reply.errors };
      }
      if (reply.kind !== "conflict") return reply;

      const latest = toFields(reply.theirs);
      const others = withoutOwn(latest, tries, edits);
      const merge = mergeEdits(edits, others);
      const both = merge && applyPicks(merge, picks);
      if (!both) return { kind: "conflict", id: reply.theirs.id, theirs: others };
      [text, stored, theirs] = [cleanFields(both), latest, others];
    }
  };
}
