"use server";

import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export interface Desk {
  team: string;
  city: string;
}

export async function saveDesk({ team, city }: Desk): Promise<Reply> {
  return store("desk", { team, city });
}
