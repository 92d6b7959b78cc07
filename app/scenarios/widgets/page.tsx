import type { Metadata } from "next";
import type { ReactNode } from "react";
import { LeaveLink } from "../_shell/controls";
import { DemoFrame, demoMetadata } from "../_shell/demo-frame";
import { load } from "../_shell/store";
import { Demo } from "./demo";

const href = "/scenarios/widgets";

export const metadata: Metadata = demoMetadata(href);
export const instant: boolean = false;

const firstRecipe = {
  name: "Leek pie",
  method: "<p>Soften the leeks in butter.</p>",
  course: "Main",
  shared: false,
  ingredients: ["3 leeks", "50 g butter"],
};

export default async function Page(): Promise<ReactNode> {
  const recipe = await load("recipe", firstRecipe);
  return (
    <DemoFrame href={href}>
      <Demo recipe={recipe} />
      <LeaveLink />
    </DemoFrame>
  );
}
