import "server-only";
import type { Client } from "@libsql/client";
import { connection } from "next/server";
import { inTime } from "./deadline";
import { openDatabase } from "./open-database";

// On globalThis, so that every route's bundle and every hot reload share one client.
const shared = globalThis as { articlesDatabase?: Promise<Client> };

async function openInTime(): Promise<Client> {
  const opening = openDatabase(process.env);
  try {
    return await inTime(opening);
  } catch (error) {
    shared.articlesDatabase = undefined;
    // Nobody is left to use a connection that opens after its deadline.
    opening.then((late) => late.close()).catch(() => {});
    throw error;
  }
}

/** Opens the database once. After a failure, or no answer in time, the next call tries again. */
export function sharedDatabase(): Promise<Client> {
  shared.articlesDatabase ??= openInTime();
  return shared.articlesDatabase;
}

/** The database for pages and actions. It waits for a request, so the build never opens it. */
export async function database(): Promise<Client> {
  await connection();
  return sharedDatabase();
}
