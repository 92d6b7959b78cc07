"use server";

import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { createSafeActionClient } from "next-safe-action";
import { z } from "zod";
import { type Note, readLog, writeNote } from "./store";

export interface Result {
  success?: boolean;
  error?: string;
}

export interface Message {
  message?: string;
}

const write = (data: FormData) => writeNote({ title: String(data.get("title")) });

export async function saveNote(note: Note): Promise<Result> {
  const error = await writeNote(note);
  return error ? { error } : { success: true };
}

export async function saveData(data: FormData): Promise<Result> {
  return saveNote({ title: String(data.get("title")) });
}

export async function saveDataAndRedirect(data: FormData): Promise<Result> {
  const error = await write(data);
  return error ? { error } : redirect("/done");
}

export async function deleteNote(): Promise<void> {
  (await readLog()).push("deleted");
}

export async function deleteAndRedirect(): Promise<void> {
  await deleteNote();
  redirect("/done");
}

export async function getLog(): Promise<string[]> {
  return readLog();
}

// For useActionState.

export async function toResult(_: Result, data: FormData): Promise<Result> {
  return saveData(data);
}

export async function toMessage(_: Message, data: FormData): Promise<Message> {
  return { message: (await write(data)) ?? "Thank you." };
}

export async function toRedirect(_: Message, data: FormData): Promise<Message> {
  const message = await write(data);
  return message ? { message } : redirect("/done");
}

export async function toNewDefaults(_: Message, data: FormData): Promise<Message> {
  const message = await write(data);
  if (!message) revalidatePath("/", "layout");
  return { message };
}

// For next-safe-action.

const client = createSafeActionClient({ handleServerError: ({ message }) => message });
const schema = z.object({ title: z.string().max(40, "Keep it short.") });

async function writeOrThrow({ parsedInput }: { parsedInput: Note }): Promise<Note> {
  const error = await writeNote(parsedInput);
  if (error) throw new Error(error);
  return parsedInput;
}

export const safeSave = client.inputSchema(schema).action(writeOrThrow);

export const safeSaveData = client
  .inputSchema(z.instanceof(FormData).transform((data) => ({ title: String(data.get("title")) })))
  .action(writeOrThrow);
