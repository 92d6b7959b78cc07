import type { CatalogueSection } from "../catalogue";

export const section: CatalogueSection = {
  href: "/scenarios",
  title: "Scenarios",
  summary: "One live page for each thing the library does, with its source.",
  entries: [
    {
      href: "/scenarios/ways-out",
      title: "Every way out",
      summary: "Links, router calls, forms, Back and reload all ask. Harmless moves never do.",
      steps: [
        "Type in the form, then try each way out and choose Stay.",
        "Try the moves that lose nothing: none of them asks.",
      ],
      sources: ["demo.tsx"],
    },
  ],
};
