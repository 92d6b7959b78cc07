// Leaves the starter alone: deletes the demos, lab/, and what only they need.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const paths = [
  "app/scenarios",
  "app/workarounds",
  "app/catalogue.ts",
  "app/catalogue-arrival.tsx",
  "app/catalogue-cards.tsx",
  ".data/demos.db",
  "e2e/scenarios",
  "e2e/workarounds",
  // This tests the samples in docs/examples.
  "e2e/articles/draft-forms.spec.ts",
  "docs/examples",
  "docs/benchmark.md",
  "docs/installing.md",
  "docs/migrating.md",
  "docs/screenshot.png",
  "lab",
  "public/r",
  "dist",
  ".ci",
  ".github/workflows/release.yml",
  // Next's generated types name the deleted routes.
  ".next",
];
/** Each stays if a remaining file imports it. */
const packages = [
  "@radix-ui/react-dialog",
  "@radix-ui/react-dropdown-menu",
  "@radix-ui/react-select",
  "@radix-ui/react-slider",
  "@radix-ui/react-switch",
  "@conform-to/react",
  "@tanstack/react-form",
  "@tanstack/react-query",
  "@tiptap/pm",
  "@tiptap/react",
  "@tiptap/starter-kit",
  "@testing-library/dom",
  "@testing-library/react",
  "esbuild",
  "postcss",
  "react-hook-form",
  "semver",
  "sugar-high",
];

/** With LF line ends, which the patterns below expect, whatever the checkout has. */
const read = (file) => readFileSync(file, "utf8").replaceAll("\r\n", "\n");

function edit(file, change) {
  if (existsSync(file)) writeFileSync(file, change(read(file)));
}

const dropLines = (pattern) => (text) =>
  text
    .split("\n")
    .filter((line) => !pattern.test(line))
    .join("\n");

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name.startsWith(".")) return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : path;
  });
}

/** Deletes the scripts that run something that is gone, and gives their names. */
function removeScripts() {
  const manifest = JSON.parse(read("package.json"));
  const isGone = (word) =>
    paths.some((path) => path.match(/^(lab|e2e)/) && `${word}/`.startsWith(`${path}/`));
  const names = Object.keys(manifest.scripts).filter((name) =>
    manifest.scripts[name].split(" ").some(isGone),
  );
  for (const name of names) delete manifest.scripts[name];
  writeFileSync("package.json", `${JSON.stringify(manifest, null, 2)}\n`);
  return names;
}

/** A new app's README, with the pages that are left. One that the app has retitled is its own. */
function replaceReadme(template) {
  const titleOf = (file) => read(file).match(/^# (.*)/)?.[1];
  if (!existsSync("README.md") || titleOf("README.md") !== "Guarded navigation for Next.js") return;
  const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
  const links = pages.map((name) => `- [${titleOf(`docs/${name}`) ?? name}](docs/${name})\n`);
  writeFileSync("README.md", template + links.join(""));
}

/**
 * Drops the rows about what is gone, and turns other links to it into plain text. A paragraph is cut
 * at the sentence that names a script that is gone.
 */
function mendPage(file, removedScripts) {
  const gone = (target) => !existsSync(join(dirname(file), target));
  const script = `npm run (?:${removedScripts.join("|")})\\b`;
  const link = String.raw`\[([^\]]+)\]\(([^):#]+)(?:#[^)]*)?\)`;
  edit(file, (text) =>
    dropLines(new RegExp(`^<!-- from: |^(\\| .)?${script}`))(text)
      .replace(new RegExp(`(^| )(?:(?!\\. )[^|\\n])*${script}[^|\\n]*`, "gm"), "")
      .replace(new RegExp(`^\\| ${link} .*\\n`, "gm"), (row, _, target) =>
        gone(target) ? "" : row,
      )
      .replace(new RegExp(link, "g"), (whole, words, target) => (gone(target) ? words : whole))
      .replace(/\n{3,}/g, "\n\n"),
  );
}

process.chdir(fileURLToPath(new URL("../..", import.meta.url)));
const readme = read("lab/starter/template/README.md");
const workflow = read("lab/starter/template/ci.yml");
for (const path of paths) rmSync(path, { recursive: true, force: true });

for (const file of ["app/page.tsx", "app/site-header.tsx"]) {
  edit(file, dropLines(/\bCatalogue(Sections|Links)\b/));
}
edit("playwright.config.ts", (text) =>
  dropLines(/\blab\b|walk\||\\b(forms|scenarios)\[|The demo pages/)(
    text.replace(/^const folders = .*/m, 'const folders = ["e2e"];').replace("|draft-forms", ""),
  ),
);
edit("vitest.config.ts", (text) =>
  text.replace(/include: \[[^\]]*\]/, 'include: ["{app,components,lib}/**/*.test.{js,ts,tsx}"]'),
);
edit("tsconfig.json", (text) => text.replace(/"lab",\s+/, ""));
edit(".gitignore", dropLines(/^\/public\/r$/));
edit(".github/workflows/ci.yml", (text) => (text.includes(".ci/run") ? workflow : text));
edit("docs/portable-router.md", (text) => text.replace(/\n(?!<!--).*scenarios\/portable.*\n/g, ""));
replaceReadme(readme);

const removedScripts = removeScripts();
const files = filesIn(".");
for (const file of files.filter((file) => /^(README|docs\W.*)\.md$/.test(file))) {
  mendPage(file, removedScripts);
}

const code = files.filter((file) => /\.[cm]?[jt]sx?$/.test(file)).map(read);
// Tiptap and Testing Library come as several packages, of which the code names only some.
const importOf = (name) =>
  new RegExp(`["']${name.replace(/(?<=^@(tiptap|testing-library)\/).*/, "")}`);
const unused = packages.filter((name) => !code.some((text) => importOf(name).test(text)));
if (unused.length > 0) {
  execSync(`npm uninstall --no-audit --no-fund ${unused.join(" ")}`, { stdio: "inherit" });
}

console.log("The demos and lab/ are gone. `git status` lists what changed.");
