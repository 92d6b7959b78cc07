// The table behind the demos' store. It is bounded, as anyone may write to it.
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { type Client, createClient } from "@libsql/client";
import type { Reply } from "./reply";

export const maxCharacters: number = 20_000;
export const maxRecords: number = 1000;

/** Opens an SQLite file. Where none can be written, as on a serverless host, memory stands in. */
export async function openRecords(path: string): Promise<Client> {
  async function open(url: string): Promise<Client> {
    const client = createClient({ url, timeout: 1000 });
    await client.execute(
      "CREATE TABLE IF NOT EXISTS records (name TEXT PRIMARY KEY, json TEXT NOT NULL)",
    );
    return client;
  }

  try {
    mkdirSync(dirname(path), { recursive: true });
    return await open(`file:${path}`);
  } catch (error) {
    console.warn(`${path} cannot be opened, so the demos save in memory.`, error);
    return open(":memory:");
  }
}

export async function readRecord(client: Client, name: string): Promise<object | undefined> {
  const { rows } = await client.execute("SELECT json FROM records WHERE name = ?", [name]);
  return rows[0] && JSON.parse(String(rows[0].json));
}

/** Makes room by dropping the record that was saved longest ago. */
export async function writeRecord(client: Client, name: string, values: object): Promise<Reply> {
  const json = JSON.stringify(values);
  if (json.length > maxCharacters) {
    const limit = maxCharacters.toLocaleString("en");
    return { ok: false, error: `A demo keeps about ${limit} characters. Shorten the text.` };
  }
  // REPLACE gives the row a new and highest rowid, so rowids are in the order of saving.
  await client.batch(
    [
      ["REPLACE INTO records (name, json) VALUES (?, ?)", [name, json]],
      [
        "DELETE FROM records WHERE rowid <= (SELECT rowid FROM records ORDER BY rowid DESC LIMIT 1 OFFSET ?)",
        [maxRecords],
      ],
    ],
    "write",
  );
  return { ok: true };
}
