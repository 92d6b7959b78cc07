import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Client } from "@libsql/client";
import { onTestFinished } from "vitest";
import { openDatabase } from "./open-database";

/** The URL of a database file that does not exist yet, and is removed after the test. */
export function testDatabaseUrl(): string {
  const folder = mkdtempSync(join(tmpdir(), "articles-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return pathToFileURL(join(folder, "new folder", "articles.db")).href;
}

export async function testDatabase(samples = 0, url: string = testDatabaseUrl()): Promise<Client> {
  const db = await openDatabase({ DATABASE_URL: url, SAMPLE_ARTICLES: String(samples) });
  onTestFinished(() => db.close());
  return db;
}
