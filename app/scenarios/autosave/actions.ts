"use server";

export type Server = "quick" | "slow" | "failing";

/** Stands in for a database, and stores nothing. */
export async function saveJournal(
  server: Server,
  data: FormData,
): Promise<{ error?: string; length?: number }> {
  if (server === "slow") await new Promise((done) => setTimeout(done, 2500));
  if (server === "failing") return { error: "The server is failing, as you asked it to." };
  return { length: String(data.get("entry")).length };
}
