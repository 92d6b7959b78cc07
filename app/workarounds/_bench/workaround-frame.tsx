import Link from "next/link";
import type { ReactNode } from "react";
import { DemoFrame, findEntry } from "../../scenarios/_shell/demo-frame";
import { techniques } from "../catalogue";
import { ComparisonRow } from "../comparison-table";
import { BenchProvider } from "./bench";

export function WorkaroundFrame({
  href,
  children,
}: {
  href: string;
  children: ReactNode;
}): ReactNode {
  const technique = techniques.find((technique) => technique.href === href);
  if (!technique) throw new Error(`${href} is not in app/workarounds/catalogue.ts.`);
  const scenario = findEntry(technique.solvedBy);
  const notes = (
    <>
      <ComparisonRow href={href} />
      <p className="text-muted-foreground">
        The scenario that covers it:{" "}
        <Link href={scenario.href} prefetch={false} className="text-brand underline">
          {scenario.title}
        </Link>
        .
      </p>
    </>
  );
  return (
    <DemoFrame href={href} notes={notes}>
      <BenchProvider href={href}>{children}</BenchProvider>
    </DemoFrame>
  );
}
