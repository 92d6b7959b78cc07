import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CatalogueCards } from "../catalogue-cards";
import { PageHeading } from "../scenarios/_shell/page-heading";
import { section, techniques } from "./catalogue";
import { ComparisonTable, Legend } from "./comparison-table";

export const metadata: Metadata = { title: "Workarounds compared", description: section.summary };

export default function WorkaroundsPage(): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-6">
      <PageHeading
        title="Workarounds compared"
        summary="What each technique does when you leave an unsaved form. The tests try every cell in Chromium. Back and the jump over several entries stay inside the app; Reload is the browser’s button."
      />
      <ComparisonTable />
      <Legend />
      <h2 className="mt-2 font-medium">Try each one</h2>
      <CatalogueCards entries={techniques} />
    </div>
  );
}
