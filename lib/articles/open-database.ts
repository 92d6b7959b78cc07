import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Client, createClient } from "@libsql/client";
import { withDeadline } from "./deadline";
import { migrate } from "./migrations";
import { sampleArticle } from "./samples";
import { insertStatements } from "./store";

/** The embedded driver is synchronous: the whole server waits this long for a locked file. */
const lockTimeout = 1000;

function sampleCount(setting: string): number {
  if (/^\d+$/.test(setting)) return Number(setting);
  throw new Error(`SAMPLE_ARTICLES must be a whole number, such as 0, but is "${setting}".`);
}

function sampleStatements(count: number): ReturnType<typeof insertStatements> {
  return Array.from({ length: count }, (_, index) => sampleArticle(index + 1, count)).flatMap(
    (sample) => insertStatements(sample, null, sample.updatedAt, sample.createdAt),
  );
}

/** Opens the database that the settings name, and makes, migrates and fills it as needed. */
export async function openDatabase(env: Record<string, string | undefined>): Promise<Client> {
  const url = env.DATABASE_URL || "file:.data/articles.db";
  const samples = sampleCount(env.SAMPLE_ARTICLES || "240");
  if (!/^(file|libsql|https?|wss?):/.test(url)) {
    throw new Error('DATABASE_URL must start with "file:" for a path, or "libsql:" for a host.');
  }
  const isFile = url.startsWith("file:");
  if (isFile) {
    const path = url.startsWith("file://") ? fileURLToPath(url) : decodeURIComponent(url.slice(5));
    mkdirSync(dirname(path), { recursive: true });
  }

  const authToken = env.DATABASE_AUTH_TOKEN || undefined;
  const client = createClient({ url, authToken, timeout: lockTimeout });
  try {
    // With a write-ahead log, pages still load while something else is writing.
    if (isFile) await client.execute("PRAGMA journal_mode = WAL");
    await migrate(client, () => sampleStatements(samples));
    // Only now, as a migration may take its time.
    return withDeadline(client);
  } catch (error) {
    client.close();
    throw error;
  }
}
