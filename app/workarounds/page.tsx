import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CatalogueCards } from "../catalogue-cards";
import { findEntry } from "../scenarios/_shell/demo-frame";
import { PageHeading } from "../scenarios/_shell/page-heading";
import { section, techniques } from "./catalogue";
import { ComparisonTable, Legend } from "./comparison-table";

export const metadata: Metadata = { title: "Workarounds compared", description: section.summary };

export default function WorkaroundsPage(): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-6">
      <PageHeading title="Workarounds compared" summary={findEntry(section.href).explanation} />
      <p className="-mb-4 text-muted-foreground text-xs md:hidden">The table scrolls sideways.</p>
      <ComparisonTable />
      <Legend />
      <h2 className="mt-2 font-medium">Try each one</h2>
      <CatalogueCards entries={techniques} />
    </div>
  );
}
