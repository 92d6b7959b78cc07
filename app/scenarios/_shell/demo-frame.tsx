import { posix } from "node:path";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { type CatalogueEntry, sections } from "../../catalogue";
import { WithCode } from "../../catalogue-cards";
import { LivePanel } from "./live-panel";
import { Neighbours } from "./neighbours";
import { PageHeading } from "./page-heading";
import { SourceFile } from "./source-file";
import { WhyItAsks } from "./why-it-asks";

export function findEntry(href: string): CatalogueEntry {
  const entry = sections.flatMap(({ entries }) => entries).find((entry) => entry.href === href);
  if (!entry) throw new Error(`${href} is not in the catalogue. Add it to its catalogue.ts.`);
  return entry;
}

export function demoMetadata(href: string): Metadata {
  const { title, summary } = findEntry(href);
  return { title, description: summary.replaceAll("`", "") };
}

interface DemoFrameProps {
  href: string;
  /** Shown under the explanation. */
  notes?: ReactNode;
  children: ReactNode;
}

/** A catalogue page: what to try, the live demo, and its source. */
export function DemoFrame({ href, notes, children }: DemoFrameProps): ReactNode {
  const { title, summary, steps, explanation, sources } = findEntry(href);
  return (
    <div className="grid grid-cols-1 items-start gap-6 xl:grid-cols-[minmax(0,1fr)_17rem]">
      <div className="grid grid-cols-1 gap-6">
        <PageHeading title={title} summary={summary} />
        <section>
          <h2 className="font-medium text-sm">What to try</h2>
          <ol className="mt-2 grid list-decimal gap-1 pl-5 text-muted-foreground text-sm">
            {steps.map((step) => (
              <li key={step}>
                <WithCode text={step} />
              </li>
            ))}
          </ol>
        </section>
        <section
          aria-label="Demo"
          className="grid grid-cols-1 gap-5 rounded-xl border bg-card p-4 sm:p-5"
        >
          {children}
        </section>
        <section className="grid gap-3 text-sm">
          <h2 className="font-medium">How it works</h2>
          <p className="-mt-1 text-muted-foreground leading-relaxed">
            <WithCode text={explanation} />
          </p>
          {notes}
        </section>
      </div>
      {/* Stretched, so that the panel follows the demo and stops above the source. */}
      <div className="self-stretch">
        <div className="sticky top-6 grid grid-cols-1 gap-4">
          <WhyItAsks />
          <LivePanel />
        </div>
      </div>
      <section className="grid grid-cols-1 gap-2 xl:col-span-2">
        <h2 className="font-medium text-sm">Source</h2>
        {sources.map((file, index) => (
          <SourceFile key={file} path={posix.join("app", href, file)} open={index === 0} />
        ))}
      </section>
      <Neighbours href={href} />
    </div>
  );
}
