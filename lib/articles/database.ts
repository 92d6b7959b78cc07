import "server-only";
import type { Client } from "@libsql/client";
import { connection } from "next/server";
import { openDatabase } from "./open-database";

// On globalThis, so that every route's bundle and every hot reload share one client.
const shared = globalThis as { articlesDatabase?: Promise<Client> };

/** The app's database. It is opened by the first request, never by the build. */
export async function database(): Promise<Client> {
  await connection();
  shared.articlesDatabase ??= openDatabase(process.env).catch((error: unknown) => {
    shared.articlesDatabase = undefined;
    throw error;
  });
  return shared.articlesDatabase;
}
