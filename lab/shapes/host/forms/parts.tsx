"use client";

import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Note } from "@/store";

export interface Props {
  note: Note;
}

export function Queries({ children }: { children: ReactNode }) {
  const [client] = useState(() => new QueryClient());
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

/** The Save button, and what the app itself says of the last save. */
export function Save({ says }: { says?: string }) {
  return (
    <>
      <button type="submit">Save</button>
      <p data-testid="says">{says}</p>
    </>
  );
}

export function put(note: Note): Promise<Response> {
  return fetch("/api/note", { method: "PUT", body: JSON.stringify(note) });
}

export async function putOrThrow(note: Note): Promise<void> {
  const response = await put(note);
  if (!response.ok) throw new Error(await response.text());
}
