import Link from "next/link";
import type { ReactNode } from "react";
import { WithCode } from "../../catalogue-cards";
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
    <section className="grid gap-3 text-sm">
      <h2 className="font-medium">What happens</h2>
      <p className="text-muted">
        <WithCode text={technique.observed} />
      </p>
      <ComparisonRow href={href} />
      <p className="text-muted">
        The scenario that covers it:{" "}
        <Link href={scenario.href} prefetch={false} className="text-accent underline">
          {scenario.title}
        </Link>
        .
      </p>
    </section>
  );
  return (
    <DemoFrame href={href} notes={notes}>
      <BenchProvider href={href}>{children}</BenchProvider>
    </DemoFrame>
  );
}
