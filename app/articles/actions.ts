"use server";

import type { Client } from "@libsql/client";
import { refresh } from "next/cache";
import type { Article } from "@/lib/articles/article";
import { database } from "@/lib/articles/database";
import { describeFailure } from "@/lib/articles/failure";
import {
  type Changes,
  changesSchema,
  idSchema,
  type SaveTarget,
  targetSchema,
} from "@/lib/articles/schema";
import {
  bringBack,
  findDeleted,
  missingIds,
  removeArticle,
  type StoreResult,
  storeChanges,
} from "@/lib/articles/store";

export interface Failure {
  kind: "failed";
  reason: string;
}

/** Runs an action's work. Production hides a thrown error's message, so failures are returned. */
async function attempt<Input, Result>(
  input: { data?: Input },
  work: (db: Client, checked: Input) => Promise<Result>,
): Promise<Result | Failure> {
  // Authorisation goes here: anyone who can reach the server can call these. See docs/articles.md.
  if (input.data === undefined) return { kind: "failed", reason: "The request names no article." };
  try {
    return await work(await database(), input.data);
  } catch (error) {
    console.error(error);
    return { kind: "failed", reason: describeFailure(error) };
  }
}

/**
 * `refreshPage` sends the current page, rendered afresh, with the reply. Not so if `pageBuild` is
 * from before a release: Next would reload the page, and the editor with it.
 */
export async function saveChanges(
  target: SaveTarget,
  changes: Changes,
  refreshPage: boolean,
  pageBuild: string | undefined = process.env.BUILD_STAMP,
): Promise<(StoreResult & { refreshed: boolean }) | Failure> {
  if (!changesSchema.safeParse(changes).success) {
    return {
      kind: "failed",
      reason: "The request’s changes are not those of an article’s fields.",
    };
  }
  return attempt(targetSchema.safeParse(target), async (db, checked) => {
    const result = await storeChanges(db, checked, changes);
    const refreshed =
      result.kind === "saved" && refreshPage && pageBuild === process.env.BUILD_STAMP;
    // Also drops the pages that the browser keeps for Back, so the listing shows the change.
    if (refreshed) refresh();
    return { ...result, refreshed };
  });
}

/** `version` is the one that was deleted, and `build` the server's `BUILD_STAMP`. */
export async function deleteArticle(
  id: number,
): Promise<{ kind: "deleted"; version?: number; build?: string } | Failure> {
  return attempt(idSchema.safeParse(id), async (db) => {
    const deleted = await removeArticle(db, id);
    return { kind: "deleted", version: deleted?.version, build: process.env.BUILD_STAMP } as const;
  });
}

export async function undoDelete(id: number): Promise<{ kind: "back" } | Failure> {
  return attempt(idSchema.safeParse(id), async (db) => {
    if (!(await bringBack(db, id))) {
      return { kind: "failed", reason: "The article is no longer kept." } as const;
    }
    refresh();
    return { kind: "back" } as const;
  });
}

/** For a draft that has outlived its article. It has none if that is no longer kept. */
export async function loadDeleted(id: number): Promise<{ article?: Article } | Failure> {
  return attempt(idSchema.safeParse(id), async (db) => ({ article: await findDeleted(db, id) }));
}

/** Those of the ids whose article is deleted. */
export async function whichDeleted(ids: number[]): Promise<number[] | Failure> {
  return attempt(idSchema.array().safeParse(ids), (db) => missingIds(db, ids));
}
