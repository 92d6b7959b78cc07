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

export type Refusal = { kind: "invalid"; errors: FieldErrors } | Failure;
export type SaveResult = (StoreResult & { refreshed: boolean }) | Refusal;

/** Production hides a thrown error's message from the browser, so failures are returned. */
function failed(error: unknown): Failure {
  console.error(error);
  return { kind: "failed", reason: describeFailure(error) };
}

/**
 * `refreshPage` sends the current page, rendered afresh, with the reply. Not so if `pageBuild` is
 * from before a release: Next would reload the page, and the editor with it.
 */
export async function saveArticle(
  target: SaveTarget,
  fields: ArticleFields,
  refreshPage: boolean,
  pageBuild: string | undefined = process.env.BUILD_STAMP,
): Promise<SaveResult> {
  // Authorisation goes here: anyone who can reach the server can call this. See docs/articles.md.
  const checked = targetSchema.safeParse(target);
  if (!checked.success) return { kind: "failed", reason: "The request names no article." };
  const parsed = parseContent(fields);
  if ("errors" in parsed) return { kind: "invalid", errors: parsed.errors };

  try {
    const result = await storeArticle(await database(), checked.data, parsed.content);
    const refreshed =
      result.kind === "saved" && refreshPage && pageBuild === process.env.BUILD_STAMP;
    // Also drops the pages that the browser keeps for Back, so the listing shows the change.
    if (refreshed) refresh();
    return { ...result, refreshed };
  } catch (error) {
    return failed(error);
  }
}

/** `build` is the server's `BUILD_STAMP`. */
export async function deleteArticle(
  id: number,
): Promise<{ kind: "deleted"; build?: string } | Failure> {
  // Authorisation goes here too.
  if (!idSchema.safeParse(id).success) {
    return { kind: "failed", reason: "The request names no article." };
  }
  try {
    await removeArticle(await database(), id);
    return { kind: "deleted", build: process.env.BUILD_STAMP };
  } catch (error) {
    return failed(error);
  }
}
