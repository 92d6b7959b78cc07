import { readFile, writeFile } from "node:fs/promises";
import { revalidatePath } from "next/cache";
import Link from "next/link";
import type { ReactNode } from "react";
import { NoteForm } from "./note-form";

export const dynamic = "force-dynamic";

async function save(data: FormData): Promise<void> {
  "use server";
  await writeFile("note.txt", String(data.get("note")));
  revalidatePath("/note");
}

export default async function Page(): Promise<ReactNode> {
  const note = await readFile("note.txt", "utf8").catch(() => "");
  return (
    <main>
      <Link href="/">Home</Link>
      <NoteForm note={note} save={save} />
    </main>
  );
}
