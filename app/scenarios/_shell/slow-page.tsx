import { setTimeout } from "node:timers/promises";
import { connection } from "next/server";
import type { ReactNode } from "react";

/** Keeps a navigation waiting. Its route must export `instant = false`. */
export async function SlowPage(): Promise<ReactNode> {
  await connection();
  await setTimeout(1500);
  return <p>The slow page has arrived.</p>;
}
