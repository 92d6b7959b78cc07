// Sizes in bytes, with React and Next left out: bundled and minified by esbuild, then gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const hook = 'export * from "./lib/navigation/instrumentation";';
const guard = `${hook} export { NavigationProvider, useNavigationGuard } from "./lib/navigation";`;
const provider = `${hook} export { NavigationProvider } from "./lib/navigation";`;
const dialogAndBar = `
  export { LeaveDialog } from "./components/leave-dialog";
  export { LazyAlertDialog } from "./components/ui/lazy-alert-dialog";
  export { ProgressBar } from "./components/progress-bar";`;

const entry = (name) => `export * from "./lab/package/entries/${name}";`;

/**
 * The budgets, in bytes. "On a page with no guard" has a target. The others are there to catch an
 * accident, such as a stray import. An entry is measured whole, with all that it imports.
 */
export const bundles = [
  ["Guard alone", 13_500, guard],
  ["Guard, dialog and bar", 18_000, guard + dialogAndBar],
  ["All of lib/navigation", 17_000, `${hook} export * from "./lib/navigation";`],
  ["Provider, dialog and bar, on a page with no guard", 13_000, provider + dialogAndBar],
  [
    "Guard and <GuardedForm>",
    54_000,
    `${guard} export { GuardedForm } from "./components/guarded-form";`,
  ],
  ["Entry index", 17_000, entry("index")],
  ["Entry form", 54_500, entry("form")],
  ["Entry inspector", 200, entry("inspector")],
  ["Entry inspector/production", 12_000, entry("inspector/production")],
  ["Entry instrumentation", 10_000, entry("instrumentation")],
  ["Entry progress-bar", 8_000, entry("progress-bar")],
  ["Entry radix-dialog", 4_000, entry("radix-dialog")],
  ["Entry portable-router", 1_000, entry("portable-router")],
  ["Entry portable-router/next", 12_000, entry("portable-router/next")],
  ["Entry portable-router/react-router", 3_000, entry("portable-router/react-router")],
].map(([name, limit, source]) => ({ name, limit, source }));
export const stylesLimit = 4_500;

/**
 * @param {string} source An entry module, with paths from the project's root.
 * @returns {Promise<{ code: string, bytes: number }>}
 */
export async function measure(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL("../..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    // The peers, and the Radix dialog, which is fetched later, when the page is idle.
    external: [
      "react",
      "react/*",
      "react-dom",
      "react-router",
      "next/*",
      "nprogress",
      "@radix-ui/*",
      "./alert-dialog",
    ],
    alias: { "@": "." },
    loader: { ".css": "empty" },
    define: { "process.env.NODE_ENV": '"production"' },
    write: false,
  });
  const code = outputFiles[0].text;
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, source, limit } of bundles) {
    console.log(`${name}: ${(await measure(source)).bytes} B (limit ${limit})`);
  }
}
