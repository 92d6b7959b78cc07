"use server";

import { createHash } from "node:crypto";
import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export interface ReceivedFile {
  name: string;
  size: number;
  sha256: string;
}

/** What the server got. The files' bytes are not stored. */
export interface Receipt {
  text: string;
  files: ReceivedFile[];
}

async function describe(file: File): Promise<ReceivedFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  return { name: file.name, size: file.size, sha256 };
}

export async function sendMessage(data: FormData): Promise<Reply> {
  const files = data.getAll("files").filter((entry) => entry instanceof File);
  const receipt: Receipt = {
    text: String(data.get("text") ?? ""),
    files: await Promise.all(files.map(describe)),
  };
  return store("receipt", receipt);
}
