import "server-only";
import type { Client } from "@libsql/client";
import { connection } from "next/server";
import { inTime } from "./deadline";
import { openDatabase } from "./open-database";

// On globalThis, so that every route's bundle and every hot reload share one client.
const shared = globalThis as { articlesDatabase?: Promise<Client> };

/** Opens the database once. After a failure, the next call tries again. */
export function sharedDatabase(): Promise<Client> {
  shared.articlesDatabase ??= openDatabase(process.env).catch((error: unknown) => {
    shared.articlesDatabase = undefined;
    throw error;
  });
  return inTime(shared.articlesDatabase);
}

/** The database for pages and actions. It waits for a request, so the build never opens it. */
export async function database(): Promise<Client> {
  await connection();
  return sharedDatabase();
}
