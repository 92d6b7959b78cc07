import type { Metadata } from "next";
import type { ReactNode } from "react";
import { byGroup } from "../catalogue";
import { CatalogueCards } from "../catalogue-cards";
import { PageHeading } from "./_shell/page-heading";
import { section } from "./catalogue";

export const metadata: Metadata = { title: section.title, description: section.summary };

export default function ScenariosPage(): ReactNode {
  return (
    <div className="grid gap-6">
      <PageHeading title={section.title} summary={section.summary} />
      {byGroup(section.entries).map(([name, entries]) => (
        <section key={name}>
          <h2 className="mb-3 font-medium">{name}</h2>
          <CatalogueCards entries={entries} />
        </section>
      ))}
    </div>
  );
}
