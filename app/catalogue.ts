/** One live page. Backticks in its texts mark code. */
export interface CatalogueEntry {
  href: string;
  title: string;
  summary: string;
  /** The heading that lists it: what a visitor wants to do. */
  group?: string;
  /** What to try. */
  steps: string[];
  /** How it works, on the Next version in package.json. */
  explanation: string;
  /** The files to show, relative to the page's folder. */
  sources: string[];
}

export interface CatalogueSection {
  href: string;
  title: string;
  summary: string;
  /** The `href` of each entry that the home page leads to first. */
  featured?: string[];
  entries: CatalogueEntry[];
}

/** Entries under their headings, in the order in which the headings first appear. */
export function byGroup(
  entries: CatalogueEntry[],
  ungrouped = "More",
): [string, CatalogueEntry[]][] {
  const groupOf = ({ group = ungrouped }: CatalogueEntry): string => group;
  return [...new Set(entries.map(groupOf))].map((name) => [
    name,
    entries.filter((entry) => groupOf(entry) === name),
  ]);
}

/**
 * Every folder of `app` that has a `catalogue.ts`. They are found when the app is built, so
 * deleting such a folder takes its links and cards with it.
 */
export const sections: CatalogueSection[] = Object.values(
  import.meta.glob<CatalogueSection>("./*/catalogue.ts", { eager: true, import: "section" }),
);
