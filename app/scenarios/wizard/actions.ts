"use server";

import type { Reply } from "../_shell/reply";
import { store } from "../_shell/store";

export type Answers = Record<"Project" | "Owner" | "Deadline", string>;

export async function saveAnswers({ Project, Owner, Deadline }: Answers): Promise<Reply> {
  return store("wizard", { Project, Owner, Deadline });
}
