import { connection } from "next/server";
import { Rows } from "@/rows";

export default async function Live() {
  await connection();
  return <Rows page="live" />;
}
