import { readFileSync } from "node:fs";

/**
 * A page's TypeScript samples, each with the file named in the `<!-- from: … -->` line above it.
 * @param {string} page
 * @returns {{ from: string | undefined, code: string }[]}
 */
export function samplesOf(page) {
  const fences = /(?:<!-- from: (\S+) -->\n)?^```(?:tsx?|jsx?)\n(.*?)^```/gms;
  return [...readFileSync(page, "utf8").matchAll(fences)].map(([, from, code]) => ({ from, code }));
}
