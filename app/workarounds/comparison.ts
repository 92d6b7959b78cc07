/** The table on the overview page. The tests try every cell of it in a browser. */

export const waysOut = {
  link: "Link",
  push: "router.push",
  query: "Change of query",
  anchor: "Plain anchor",
  back: "Back",
  jump: "Jump back",
  reload: "Reload",
} as const;

export const outcomes = {
  asks: { label: "Asks", meaning: "Asks first. Refusing keeps the page and the address." },
  wrapped: { label: "If wrapped", meaning: "Asks only where you use its own link or router." },
  late: { label: "Too late", meaning: "Learns of it once the page has changed." },
  splits: {
    label: "Splits",
    meaning: "Asks, but refusing keeps only the address: the page changes.",
  },
  misses: { label: "Misses", meaning: "Notices nothing." },
} as const;

export type WayOut = keyof typeof waysOut;
export type Outcome = keyof typeof outcomes;

/** By the technique's folder. A way out that is not named is missed. */
const noticed: Record<string, Partial<Record<WayOut, Outcome>>> = {
  "url-watcher": { link: "late", push: "late", query: "late", back: "late", jump: "late" },
  "history-patch": { link: "late", push: "late", query: "late", back: "late", jump: "late" },
  "send-back": { link: "late", push: "late", query: "late", back: "late", jump: "late" },
  "with-guard": { query: "late" },
  "before-unload": { anchor: "asks", reload: "asks" },
  "click-catcher": {
    link: "asks",
    push: "wrapped",
    query: "asks",
    anchor: "asks",
    back: "late",
    jump: "late",
  },
  "wrapper-link": { link: "wrapped", query: "wrapped" },
  "back-trap": { back: "asks" },
  "navigate-event": {
    link: "splits",
    push: "splits",
    query: "splits",
    anchor: "asks",
    back: "asks",
    jump: "asks",
  },
  "our-guard": {
    link: "asks",
    push: "asks",
    query: "asks",
    anchor: "asks",
    back: "asks",
    jump: "asks",
    reload: "asks",
  },
};

export function outcomeOf(href: string, way: WayOut): Outcome {
  const row = noticed[href.replace("/workarounds/", "")];
  if (!row) throw new Error(`${href} has no row in app/workarounds/comparison.ts.`);
  return row[way] ?? "misses";
}
