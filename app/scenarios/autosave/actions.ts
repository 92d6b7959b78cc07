"use server";

import { askedToFail, type Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export type Server = "quick" | "slow" | "failing";

export async function saveJournal(
  server: Server,
  data: FormData,
): Promise<Reply & { length?: number }> {
  if (server === "slow") await new Promise((done) => setTimeout(done, 2500));
  if (server === "failing") return askedToFail;
  const title = String(data.get("title"));
  // A form sends each line break as CRLF.
  const entry = String(data.get("entry")).replaceAll("\r\n", "\n");
  return { ...(await store("journal", { title, entry })), length: entry.length };
}
