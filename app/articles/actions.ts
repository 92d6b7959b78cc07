"use server";

import { refresh } from "next/cache";
import { database } from "@/lib/articles/database";
import { describeFailure } from "@/lib/articles/failure";
import type { ArticleFields, FieldErrors } from "@/lib/articles/fields";
import { idSchema, parseContent, type SaveTarget, targetSchema } from "@/lib/articles/schema";
import { removeArticle, type StoreResult, storeArticle } from "@/lib/articles/store";

export interface Failure {
  kind: "failed";
  reason: string;
}

export type SaveResult = StoreResult | { kind: "invalid"; errors: FieldErrors } | Failure;

/** Production hides a thrown error's message from the browser, so failures are returned. */
function failed(error: unknown): Failure {
  console.error(error);
  return { kind: "failed", reason: describeFailure(error) };
}

/** `refreshPage` sends the current page, rendered afresh, with the reply. */
export async function saveArticle(
  target: SaveTarget,
  fields: ArticleFields,
  refreshPage: boolean,
): Promise<SaveResult> {
  // Authorisation goes here: anyone who can reach the server can call this. See docs/articles.md.
  const checked = targetSchema.safeParse(target);
  if (!checked.success) return { kind: "failed", reason: "The request names no article." };
  const parsed = parseContent(fields);
  if ("errors" in parsed) return { kind: "invalid", errors: parsed.errors };

  try {
    const result = await storeArticle(await database(), checked.data, parsed.content);
    // Also drops the pages that the browser keeps for Back, so the listing shows the change.
    if (result.kind === "saved" && refreshPage) refresh();
    return result;
  } catch (error) {
    return failed(error);
  }
}

export async function deleteArticle(id: number): Promise<{ kind: "deleted" } | Failure> {
  // Authorisation goes here too.
  if (!idSchema.safeParse(id).success) {
    return { kind: "failed", reason: "The request names no article." };
  }
  try {
    await removeArticle(await database(), id);
    return { kind: "deleted" };
  } catch (error) {
    return failed(error);
  }
}
