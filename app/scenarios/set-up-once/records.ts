import "server-only";
import { load } from "../_shell/store";

export interface Records {
  profile: { name: string; bio: string };
  delivery: { directions: string; doorCode: string };
}

export async function loadRecords(): Promise<Records> {
  return {
    profile: await load("set-up-once/profile", { name: "Night desk", bio: "" }),
    delivery: await load("set-up-once/delivery", { directions: "Ring twice.", doorCode: "" }),
  };
}
