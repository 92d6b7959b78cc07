// Sizes in bytes, with React and Next left out: bundled by esbuild, minified by Terser, gzipped.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { minify } from "terser";

const hook = 'export * from "./lib/navigation/instrumentation";';
const guard = `${hook} export { NavigationProvider, useNavigationGuard } from "./lib/navigation";`;

export const bundles = [
  { name: "Guard alone", source: guard, budget: 3500 },
  {
    name: "Guard, events and bar, with nprogress",
    source: `${guard} export { ProgressBar } from "./components/progress-bar";`,
    budget: 5900,
  },
  {
    name: "All of lib/navigation",
    source: `${hook} export * from "./lib/navigation";`,
    budget: 6000,
  },
];

/**
 * @param {string} source An entry module, with paths from the project's root.
 * @returns {Promise<{ code: string, bytes: number }>}
 */
export async function measure(source) {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    external: ["react", "react/*", "next/*"],
    loader: { ".css": "empty" },
    define: { "process.env.NODE_ENV": '"production"' },
    write: false,
  });
  const { code } = await minify(outputFiles[0].text, {
    module: true,
    ecma: 2020,
    compress: { passes: 3 },
    format: { comments: false },
  });
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, source, budget } of bundles) {
    console.log(`${name}: ${(await measure(source)).bytes} B (budget ${budget})`);
  }
}
