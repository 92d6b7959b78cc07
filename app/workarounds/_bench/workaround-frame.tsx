import Link from "next/link";
import type { ReactNode } from "react";
import { WithCode } from "../../catalogue-cards";
import { DemoFrame, findEntry } from "../../scenarios/_shell/demo-frame";
import { techniques } from "../catalogue";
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
    <section className="grid gap-2 text-sm">
      <h2 className="font-medium">What happens</h2>
      <p className="text-muted">
        <WithCode text={technique.observed} />
      </p>
      <p className="text-muted">
        Solved in{" "}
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
