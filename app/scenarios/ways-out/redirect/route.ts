import { redirect } from "next/navigation";

export function GET(): never {
  redirect("/scenarios/ways-out/away?via=redirect");
}
