// Sizes in bytes, with React and Next left out: bundled and minified by esbuild, then gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const hook = 'export * from "./lib/navigation/instrumentation";';
const guard = `${hook} export { NavigationProvider, useNavigationGuard } from "./lib/navigation";`;
const dialogAndBar = `
  export { LeaveDialog } from "./components/leave-dialog";
  export { LazyAlertDialog } from "./components/ui/lazy-alert-dialog";
  export { ProgressBar } from "./components/progress-bar";`;

/** The last limit is a target. The others are there to catch an accident, such as a stray import. */
export const bundles = [
  { name: "Guard alone", source: guard, limit: 12_000 },
  { name: "Guard, dialog and bar", source: guard + dialogAndBar, limit: 18_000 },
  {
    name: "All of lib/navigation",
    source: `${hook} export * from "./lib/navigation";`,
    limit: 16_000,
  },
  {
    name: "Provider, dialog and bar, on a page with no guard",
    source: `${hook} export { NavigationProvider } from "./lib/navigation"; ${dialogAndBar}`,
    limit: 13_000,
  },
];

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
    // The last two are fetched later, when the page is idle.
    external: ["react", "react/*", "react-dom", "next/*", "nprogress", "./alert-dialog"],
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
