import type { Metadata } from "next";
import type { ReactNode } from "react";
import { CatalogueCards } from "../catalogue-cards";
import { PageHeading } from "./_shell/page-heading";
import { section } from "./catalogue";

export const metadata: Metadata = { title: section.title, description: section.summary };

export default function ScenariosPage(): ReactNode {
  return (
    <div className="grid gap-6">
      <PageHeading title={section.title} summary={section.summary} />
      <CatalogueCards entries={section.entries} />
    </div>
  );
}
