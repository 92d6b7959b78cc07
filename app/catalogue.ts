/** One live page. Backticks in its texts mark code. */
export interface CatalogueEntry {
  href: string;
  title: string;
  summary: string;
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
  entries: CatalogueEntry[];
}

/**
 * Every folder of `app` that has a `catalogue.ts`. They are found when the app is built, so
 * deleting such a folder takes its links and cards with it.
 */
export const sections: CatalogueSection[] = Object.values(
  import.meta.glob<CatalogueSection>("./*/catalogue.ts", { eager: true, import: "section" }),
);
