import type { ReactNode } from "react";
import { byGroup, sections } from "../../catalogue";
import { CatalogueArrival } from "../../catalogue-arrival";
import { CatalogueNav } from "./catalogue-nav";
import { EventRecorder } from "./live-panel";

export function SectionLayout({ children }: { children: ReactNode }): ReactNode {
  const groups = sections
    .flatMap((section) => byGroup(section.entries, section.title))
    .map(([title, entries]) => ({
      title,
      links: entries.map(({ href, title }) => ({ href, title })),
    }));
  return (
    <div className="grid grid-cols-1 items-start gap-x-8 gap-y-6 lg:grid-cols-[12rem_minmax(0,1fr)]">
      <div>
        <EventRecorder>{children}</EventRecorder>
      </div>
      {/* Drawn first, but after the demo in the document, so that "Skip to content" skips it. */}
      <div className="order-first">
        <CatalogueNav groups={groups} />
      </div>
      <CatalogueArrival />
    </div>
  );
}
