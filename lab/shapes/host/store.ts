// The test's proxy names its record, and says how the server is to behave, in two headers.
import { headers } from "next/headers";
import { forbidden, notFound, redirect, unauthorized } from "next/navigation";

export interface Note {
  title: string;
}

declare global {
  /** By record, each title that was saved, and "deleted". Next bundles each route apart. */
  var logs: Map<string, string[]> | undefined;
}

export async function readLog(): Promise<string[]> {
  const record = (await headers()).get("x-record") ?? "";
  globalThis.logs ??= new Map();
  const log = globalThis.logs.get(record) ?? [];
  globalThis.logs.set(record, log);
  return log;
}

export async function readNote(): Promise<Note> {
  return { title: (await readLog()).at(-1) ?? "Low tide" };
}

/** Gives the reason for a refusal, if there is one. */
export async function writeNote({ title }: Note): Promise<string | undefined> {
  const behaviour = (await headers()).get("x-server") ?? "";
  if (behaviour === "refuses") return "The archive is closed.";
  if (behaviour === "throws") throw new Error("The disk is full.");
  if (behaviour === "notFound") notFound();
  if (behaviour === "unauthorized") unauthorized();
  if (behaviour === "forbidden") forbidden();
  if (behaviour.startsWith("/")) redirect(behaviour);
  (await readLog()).push(title);
}
