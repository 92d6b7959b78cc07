// Where the demos save: a few records for each visitor, who is known by a cookie.
import "server-only";
import type { Client } from "@libsql/client";
import { refresh } from "next/cache";
import { cookies } from "next/headers";
import { connection } from "next/server";
import { openRecords, readRecord, writeRecord } from "./records";
import type { Reply } from "./reply";

const cookieName = "demo-visitor";
const aYear = 365 * 24 * 60 * 60;

// On globalThis, so that every route's bundle and every hot reload share one client.
const shared = globalThis as { demoRecords?: Promise<Client> };

function records(): Promise<Client> {
  shared.demoRecords ??= openRecords(".data/demos.db");
  return shared.demoRecords;
}

async function knownVisitor(): Promise<string | undefined> {
  const id = (await cookies()).get(cookieName)?.value;
  return id?.match(/^[\da-f-]{36}$/)?.[0];
}

async function newVisitor(): Promise<string> {
  const id = crypto.randomUUID();
  (await cookies()).set(cookieName, id, { httpOnly: true, sameSite: "lax", maxAge: aYear });
  return id;
}

/** What this visitor last saved, or else `initial`. It needs Suspense, or `instant = false`. */
export async function load<Values extends object>(key: string, initial: Values): Promise<Values> {
  // Next would keep a page that reads only cookies in the browser, and show it after a save too.
  await connection();
  const visitor = await knownVisitor();
  if (!visitor) return initial;
  return { ...initial, ...(await readRecord(await records(), `${visitor}/${key}`)) };
}

/** Saves from a Server Action, and renders the page again with what was saved. */
export async function store(key: string, values: object): Promise<Reply> {
  const visitor = (await knownVisitor()) ?? (await newVisitor());
  const reply = await writeRecord(await records(), `${visitor}/${key}`, values);
  if (reply.ok) refresh();
  return reply;
}
