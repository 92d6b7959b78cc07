"use server";

export type Reply = { ok: true; error?: undefined } | { ok: false; error: string };

/** Stands in for a database, and stores nothing. */
export async function save(_values: object, fails: boolean): Promise<Reply> {
  return fails ? { ok: false, error: "The server is failing, as you asked it to." } : { ok: true };
}
